import { dirname } from 'node:path';
import { type Callers, type Frame, packageOf } from '../protocol.cjs';

const OWN_FOLDER = dirname(__dirname);

// This realm's own `Error`: the program's is not touched.
Error.stackTraceLimit = 100;
Error.prepareStackTrace = (_, calls): NodeJS.CallSite[] => calls;

/** The path of a script that V8 names by path or by URL. Null for Node's own, and for code without a file. */
export function pathOfScript(name: string | null | undefined): string | null {
  if (!name?.startsWith('file://')) return name && /^([\\/]|\w:[\\/])/.test(name) ? name : null;
  // Node's own conversion runs regular expressions in the program's realm.
  const path = decodeURIComponent(name.slice('file://'.length).replace(/[?#].*/, ''));
  return process.platform === 'win32'
    ? path.replace(/^\/(?=\w:)|^(?=[^/])/, (root) => (root ? '' : '//')).replaceAll('/', '\\')
    : path;
}

export function isOwnFile(path: string): boolean {
  return path.startsWith(OWN_FOLDER);
}

/** For the site whose probe is running. */
export function callersOfSite(): Omit<Callers, 'ms'> {
  const { stack } = new Error() as { stack?: unknown };
  // While the program is itself formatting a stack, V8 gives text.
  if (!Array.isArray(stack)) return {};
  const frames = (stack as NodeJS.CallSite[]).flatMap((call): Frame[] => {
    const path = pathOfScript(call.getFileName());
    if (path === null ? !call.isEval() : isOwnFile(path)) return [];
    return [[path ?? '', call.getLineNumber() ?? 1, (call.getColumnNumber() ?? 1) - 1]];
  });
  const own = packageOf(frames[0]?.[0] ?? '');
  const above = frames.slice(1).filter(([path]) => path !== '');
  return {
    direct: above[0],
    outside: above.find(([path]) => packageOf(path) !== own),
    user: above.find(([path]) => packageOf(path) === null),
  };
}
