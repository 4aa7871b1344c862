// Test runners load modules through node:vm, some into a context of their own.
import { existsSync } from 'node:fs';
import vm from 'node:vm';
import { pathOfScript } from './callers.cjs';
import type { Instrumenter } from './instrumenter.cjs';
import { installProbesIn } from './probes.cjs';

type Options = string | (vm.ScriptOptions & vm.CompileFunctionOptions) | undefined;

/** A module's wrapper. Other scripts are left alone, since a probe could change the value that they complete with. */
const WRAPPER = /^(['"]use strict['"];)?\s*(async\s*)?\(/;

/** The file that the code stands for, unless the caller counts on its exact text or on other lines. */
function fileOf(code: unknown, options: Options): string | null {
  const { filename, lineOffset, cachedData } =
    typeof options === 'string' ? ({ filename: options } as vm.ScriptOptions) : (options ?? {});
  const path =
    typeof code === 'string' && typeof filename === 'string' && !lineOffset && !cachedData && pathOfScript(filename);
  return path && existsSync(path) ? path : null;
}

export function hookScripts(instrumenter: Instrumenter): void {
  const probed = new WeakSet<object>();
  const withProbes = ([code, ...rest]: unknown[], options: unknown, isFunctionBody: boolean): unknown[] => {
    const file = fileOf(code, options as Options);
    const isModule = file !== null && (isFunctionBody || WRAPPER.test(code as string));
    return [isModule ? instrumenter.instrument(code as string, file, 'commonjs').code : code, ...rest];
  };
  const { prototype } = vm.Script;
  vm.runInThisContext = new Proxy(vm.runInThisContext, {
    apply: (target, self, args): unknown => Reflect.apply(target, self, withProbes(args, args[1], false)),
  });
  vm.runInContext = new Proxy(vm.runInContext, {
    apply: (target, self, args): unknown => {
      const changed = withProbes(args, args[2], false);
      if (changed[0] !== args[0]) installProbesIn(args[1]);
      return Reflect.apply(target, self, changed);
    },
  });
  vm.compileFunction = new Proxy(vm.compileFunction, {
    apply: (target, self, args): unknown => {
      const changed = args[2]?.contextExtensions?.length ? args : withProbes(args, args[2], true);
      if (changed[0] !== args[0]) installProbesIn(args[2].parsingContext);
      return Reflect.apply(target, self, changed);
    },
  });
  vm.Script = new Proxy(vm.Script, {
    construct: (target, args, newTarget): object => {
      const changed = withProbes(args, args[1], false);
      const script = Reflect.construct(target, changed, newTarget);
      if (changed[0] !== args[0]) probed.add(script);
      return script;
    },
  });
  prototype.runInContext = new Proxy(prototype.runInContext, {
    apply: (target, self, args): unknown => {
      if (probed.has(self)) installProbesIn(args[0]);
      return Reflect.apply(target, self, args);
    },
  });
}
