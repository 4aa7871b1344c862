import { isAbsolute, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

const OURS: string = fileURLToPath(new URL('../../', import.meta.url));

/** A file as messages name it: from the working directory, when it lies inside. */
export function shownFile(file: string): string {
  const path = relative(process.cwd(), file);
  return path.startsWith('..') || isAbsolute(path) ? file : path;
}

/** Where in the user's own code an error was thrown, such as `my-map.ts:12`. */
export function placeOf(thrown: unknown): string | undefined {
  if (!(thrown instanceof Error)) return undefined;
  const stack = String(thrown.stack);
  // Node starts the stack of a syntax error with its place. The frames follow the message, which may hold anything.
  const head = stack.matchAll(/^(.+):(\d+)\n/g);
  const frames = stack
    .slice(stack.indexOf(thrown.message) + String(thrown.message).length)
    .matchAll(/^ {4}at (?:async )?(?:[^(\n/]* \()?(.+):(\d+):\d+\)?$/gm);
  for (const [, location, line] of [...head, ...frames]) {
    const file = location.startsWith('file:///') ? fileURLToPath(location) : location;
    if (isAbsolute(file) && !file.startsWith(OURS) && !/[\\/]node_modules[\\/]/.test(file))
      return `${shownFile(file)}:${line}`;
  }
  return undefined;
}
