import { KINDS, type OperationName } from '../kinds/kinds.js';
import type { Purpose, Recipe } from './adapter.js';

/** Code that runs as pasted: it makes the container, and shows in comments how the scenario's operations read. */
export function snippetOf(recipe: Recipe, purpose: Purpose, library = 'container-advisor/containers'): string {
  const { snippet, hasKeys, filling } = KINDS[purpose.kind];
  const lines = recipe.imports ? [`import { ${recipe.imports.join(', ')} } from '${library}';`] : [];
  if (recipe.importLine) lines.push(recipe.importLine);
  const uses = [recipe.create, ...[filling, ...purpose.operations].map((name) => recipe.usage[name as OperationName])];
  if (recipe.source) lines.push(recipe.source(uses.join()));
  if (snippet.prelude) lines.push(snippet.prelude);
  lines.push(...(recipe.constants ?? []), `const $ = ${recipe.create};`, ...(recipe.prelude ?? []));
  const fallback = hasKeys ? 'by scanning every key' : 'by a loop over the elements';
  for (const operation of purpose.operations) lines.push(`// ${operation}: ${recipe.usage[operation] ?? fallback}`);
  return lines.join('\n').replace(/\$(?!\{)/g, snippet.variable);
}

/** A snippet is written before the deciding size is known. This puts that size in place of its example capacity. */
export function withCapacity(snippet: string, size: number): string {
  const digits = size.toLocaleString('en-US').replaceAll(',', '_');
  return snippet.replace(/^const capacity = [\d_]+;/m, `const capacity = ${digits};`);
}
