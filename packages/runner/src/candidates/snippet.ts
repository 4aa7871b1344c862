import { KEYED_KINDS, type KindName } from '../kinds/kinds.js';
import type { Purpose, Recipe } from './adapter.js';

const VARIABLES: Readonly<Record<KindName, string>> = {
  sequence: 'items',
  set: 'set',
  multiset: 'bag',
  map: 'map',
  multimap: 'index',
  'priority-queue': 'queue',
  cache: 'cache',
  ownership: 'owner',
};

/** Code that runs as pasted: it makes the container, and shows in comments how the scenario's operations read. */
export function snippetOf(recipe: Recipe, purpose: Purpose): string {
  const lines = recipe.imports ? [`import { ${recipe.imports.join(', ')} } from 'container-advisor/containers';`] : [];
  if (recipe.importLine) lines.push(recipe.importLine);
  if (purpose.kind === 'cache') lines.push('const capacity = 10_000;');
  lines.push(`const $ = ${recipe.create};`, ...(recipe.prelude ?? []));
  for (const operation of purpose.operations) {
    const fallback = KEYED_KINDS.includes(purpose.kind) ? 'by scanning every key' : 'by a loop over the elements';
    lines.push(`// ${operation}: ${recipe.usage[operation] ?? fallback}`);
  }
  return lines.join('\n').replace(/\$(?!\{)/g, VARIABLES[purpose.kind]);
}
