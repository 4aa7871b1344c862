import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Frame } from '../protocol.cjs';

const OWN_FOLDER = dirname(__dirname);
const DEEPEST = 200;
const RealError = Error;
const { captureStackTrace } = Error;
const { defineProperty, deleteProperty, getOwnPropertyDescriptor } = Reflect;

/** The path of a script that V8 names by path or by URL. Null for Node's own, and for code without a file. */
export function pathOfScript(name: string | null | undefined): string | null {
  if (name?.startsWith('file:')) return fileURLToPath(name);
  return name && /^([\\/]|\w:[\\/])/.test(name) ? name : null;
}

export function isOwnFile(path: string): boolean {
  return path.startsWith(OWN_FOLDER);
}

/** Runs `work` with a property of `Error` replaced, and fires no setter that the program may have put there. */
function withErrorSetting<Result>(name: string, value: unknown, work: () => Result): Result | undefined {
  const before = getOwnPropertyDescriptor(RealError, name);
  if (!defineProperty(RealError, name, { value, configurable: true, writable: true })) return undefined;
  try {
    return work();
  } finally {
    if (before) defineProperty(RealError, name, before);
    else deleteProperty(RealError, name);
  }
}

function firstOutsidePackages(_: unknown, calls: NodeJS.CallSite[]): Frame | undefined {
  for (const call of calls) {
    const path = pathOfScript(call.getFileName());
    if (path !== null && !isOwnFile(path) && !/[\\/]node_modules[\\/]/.test(path))
      return [path, call.getLineNumber() ?? 1, (call.getColumnNumber() ?? 1) - 1];
  }
  return undefined;
}

/** The innermost frame on the stack that is the user's own code. */
export function callerOutsidePackages(): Frame | undefined {
  try {
    const holder: { stack?: unknown } = {};
    const frame = withErrorSetting('stackTraceLimit', DEEPEST, () =>
      withErrorSetting('prepareStackTrace', firstOutsidePackages, () => {
        captureStackTrace(holder);
        return holder.stack;
      }),
    );
    // While the program is itself formatting a stack, V8 gives text.
    return typeof frame === 'object' ? (frame as Frame) : undefined;
  } catch {
    return undefined;
  }
}
