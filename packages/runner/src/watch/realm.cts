// Loads the recorder into a realm of its own. There it has its own builtins, so the program's spies, `toJSON` methods
// and frozen prototypes do not reach it, and its regular expressions leave the program's `RegExp.$1` alone.
import fs from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, join } from 'node:path';
import vm from 'node:vm';

// Taken now: parts are loaded late, when the recorder's hooks and the program's mocks are in place.
const { readFileSync } = fs;
const { createContext, runInContext, Script } = vm;

/** Handed in as variables: a global of a `vm` context takes fifty times as long to read. */
const BUILTINS =
  'Array,Atomics,Error,Infinity,Int32Array,JSON,Map,Math,Number,Object,Reflect,RegExp,Set,String,Symbol,WeakMap';

export function requireApart<Exports>(entry: string): Exports {
  const context = createContext(Object.create(null));
  const host = { process, Buffer, URL, TextDecoder, setInterval };
  const values = [...runInContext(`[${BUILTINS}]`, context), ...Object.values(host)];
  const head = `(${BUILTINS},${Object.keys(host)})=>function(exports,require,module,__filename,__dirname){`;
  const modules = new Map<string, { exports: unknown }>();
  const load = (filename: string): unknown => {
    if (!modules.has(filename)) {
      const module = { exports: runInContext('({})', context) };
      const folder = dirname(filename);
      const requireHere = (name: string): unknown =>
        isBuiltin(name)
          ? require(name)
          : load(name.startsWith('.') ? join(folder, name) : createRequire(filename).resolve(name));
      const wrapper = new Script(`${head}${readFileSync(filename, 'utf8')}\n}`, { filename }).runInContext(context);
      modules.set(filename, module);
      wrapper(...values).call(module.exports, module.exports, requireHere, module, filename, folder);
    }
    return modules.get(filename)!.exports;
  };
  return load(join(__dirname, entry)) as Exports;
}
