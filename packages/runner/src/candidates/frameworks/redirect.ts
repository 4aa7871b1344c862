// Leads imports of a benchmark framework to its stand-in. On Node 20 this file is loaded in a thread of its own too.
const OURS: string = new URL('../../', import.meta.url).href;
const STAND_INS: readonly string[] = ['tinybench', 'vitest', 'mitata', 'benchmark'];

/** Each stand-in's path in `dist`. */
export const STAND_IN_PATHS: Readonly<Record<string, string>> = Object.fromEntries(
  STAND_INS.map((name) => [name, `candidates/frameworks/${name}.js`]),
);

export function standInFor(specifier: string, parentURL: string | undefined): string | undefined {
  if (!STAND_INS.includes(specifier) || parentURL?.startsWith(OURS)) return undefined;
  return new URL(`./${specifier}.js`, import.meta.url).href;
}

/** A hook for both `module.register()` and `module.registerHooks()`. */
export function resolve<Context extends { parentURL?: string }, Output>(
  specifier: string,
  context: Context,
  next: (specifier: string, context: Context) => Output,
): Output | { url: string; shortCircuit: true } {
  const url = standInFor(specifier, context.parentURL);
  return url === undefined ? next(specifier, context) : { url, shortCircuit: true };
}
