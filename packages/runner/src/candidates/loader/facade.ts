// Lets an ES module import any name from CommonJS or JSON, as TypeScript allows. Node itself offers only the names that
// it can guess from the text. Each name becomes a constant, so timed code pays for no property look-up.
import { fileURLToPath } from 'node:url';
import { isTypeScript } from './locate.js';

const PARAMETER = 'container-advisor-names';
const NAME = '[\\p{ID_Continue}$]+';

/** The names that compiled code takes from a specifier. */
export function namesTaken(code: string, specifier: string): string[] {
  const names = new Set<string>();
  for (const [, clause, from] of code.matchAll(/^(?:import|export) ([^;"]+?) from "([^"]*)"/gm)) {
    if (from !== specifier) continue;
    for (const [, name] of clause.matchAll(new RegExp(`[{,]\\s*(${NAME})`, 'gu'))) names.add(name);
    const namespace = /\* as (\S+)/.exec(clause)?.[1].replaceAll('$', '\\$');
    if (namespace === undefined) continue;
    for (const [, name] of code.matchAll(new RegExp(`${namespace}\\.(${NAME})`, 'gu'))) names.add(name);
  }
  names.delete('default');
  return [...names];
}

/** With `unwraps`, the default import of a compiled ES module is its `exports.default`. */
export function facadeUrl(url: string, names: readonly string[], unwraps: boolean): string {
  const facade = new URL(url);
  facade.search = new URLSearchParams({ [PARAMETER]: names.join(), unwraps: String(unwraps) }).toString();
  return facade.href;
}

export function isFacade(url: string): boolean {
  return url.includes(`?${PARAMETER}=`);
}

export function facadeSource(url: string): string {
  const { searchParams, href, search } = new URL(url);
  const file = fileURLToPath(url);
  const names = searchParams.get(PARAMETER)!.split(',').filter(Boolean);
  const unwraps = searchParams.get('unwraps') === 'true';
  return [
    "import { createRequire } from 'node:module';",
    isTypeScript(file) || file.endsWith('.json') ? '' : `export * from ${JSON.stringify(href.replace(search, ''))};`,
    `const all = createRequire(import.meta.url)(${JSON.stringify(file)});`,
    `export default ${unwraps ? 'all?.__esModule ? all.default : all' : 'all'};`,
    ...names.map((name, i) => `const _${i} = all["${name}"]; export { _${i} as "${name}" };`),
  ].join('\n');
}
