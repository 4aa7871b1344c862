// Gets between Node and the code that it is about to run, after every other loader has had its turn.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import Module from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isMainThread } from 'node:worker_threads';
import { OPEN } from '../rewrite/marks.cjs';
import { pathOfScript } from './callers.cjs';
import { Instrumenter, type Loaded, type Setup, SHARED } from './instrumenter.cjs';
import { hookScripts } from './scripts.cjs';
import { disown, now, thread } from './thread.cjs';

type Load = (url: string, context: { conditions?: string[] }, next: (url: string, context: object) => Loaded) => Loaded;

interface Internals {
  prototype: { _compile(code: string, file: string, format?: string | null): unknown };
  register?: typeof Module.register;
  registerHooks?: (hooks: { load: Load }) => unknown;
}

const HOOKS_URL = pathToFileURL(join(__dirname, 'import-hooks.js')).href;
/** From this version on, hooks in a thread of their own are deprecated. Before it, the others change `require`. */
const IN_THREAD_HOOKS_FROM = 25;

function nodeFlags(): string {
  return `${process.execArgv.join(' ')} ${process.env.NODE_OPTIONS}`;
}

function isInModulePackage(folder: string): boolean {
  const manifest = join(folder, 'package.json');
  if (existsSync(manifest)) return JSON.parse(readFileSync(manifest, 'utf8')).type === 'module';
  return dirname(folder) !== folder && isInModulePackage(dirname(folder));
}

/** Import hooks cost a thread, which a program that starts as CommonJS can do without until it imports. */
function startsAsCommonJs(): boolean {
  try {
    if (!isMainThread || /--import|loader|--experimental-default-type/.test(nodeFlags())) return false;
    const entry = realpathSync(process.argv[1]);
    if (/\.c[jt]s$/.test(entry)) return true;
    const hasModuleSyntax = /\b(import|export)\s*[\w{*'"]|import\.meta|^\S.*\bawait\b|^await\b/m;
    return (
      !/\.m[jt]s$/.test(entry) &&
      !isInModulePackage(dirname(entry)) &&
      !hasModuleSyntax.test(readFileSync(entry, 'utf8'))
    );
  } catch {
    return false;
  }
}

export function hookLoaders(setup: Setup): void {
  const instrumenter = new Instrumenter(setup, false);
  thread.generate = (text, index): string => instrumenter.generate(text, index);
  const internals = Module as unknown as Internals;
  const { register, registerHooks } = internals;
  let isInThread = Number.parseInt(process.versions.node, 10) >= IN_THREAD_HOOKS_FROM;
  let hooks = 0;

  const hookImports = (): void => {
    const startedAt = now();
    const hook = ++hooks;
    Atomics.store(setup.shared, SHARED.outermostHook, hook);
    try {
      if (!isInThread) register?.(`${HOOKS_URL}?${hook}`, { data: { setup, hook } });
      else registerHooks?.({ load: (url, context, next) => instrumenter.imported(url, next(url, context), hook) });
    } catch {
      // Imported files then run as they are, and the report names those that took time.
    }
    disown(startedAt);
  };
  const thenHookAgain = <Register extends object>(original: Register, isSynchronous: boolean): Register =>
    new Proxy(original, {
      apply: (target, self, args): unknown => {
        const result = Reflect.apply(target as () => unknown, self, args);
        isInThread ||= isSynchronous;
        hookImports();
        return result;
      },
    });
  if (register) internals.register = thenHookAgain(register, false);
  if (registerHooks) internals.registerHooks = thenHookAgain(registerHooks, true);
  hookScripts(instrumenter);
  Module.syncBuiltinESMExports();

  const compile = internals.prototype._compile;
  internals.prototype._compile = function _compile(code, file, ...rest): unknown {
    if (hooks === 0 && /\bimport\s*\(/.test(code)) hookImports();
    // It may have passed the import hook already.
    const isDone = code.includes(OPEN);
    if (isDone || pathOfScript(file) === null) return compile.call(this, code, file, ...rest);
    const result = instrumenter.instrument(code, file, rest[0]);
    return compile.call(this, result.code, file, result.format);
  };
  if (!startsAsCommonJs()) hookImports();
}
