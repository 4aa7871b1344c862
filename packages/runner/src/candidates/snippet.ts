import { KINDS } from '../kinds/kinds.js';
import type { Purpose, Recipe } from './adapter.js';

/** Code that runs as pasted: it makes the container, and shows in comments how the scenario's operations read. */
export function snippetOf(recipe: Recipe, purpose: Purpose, library = 'container-advisor/containers'): string {
  const { snippet, hasKeys } = KINDS[purpose.kind];
  const lines = recipe.imports ? [`import { ${recipe.imports.join(', ')} } from '${library}';`] : [];
  if (recipe.importLine) lines.push(recipe.importLine);
  if (snippet.prelude) lines.push(snippet.prelude);
  lines.push(`const $ = ${recipe.create};`, ...(recipe.prelude ?? []));
  const fallback = hasKeys ? 'by scanning every key' : 'by a loop over the elements';
  for (const operation of purpose.operations) lines.push(`// ${operation}: ${recipe.usage[operation] ?? fallback}`);
  return lines.join('\n').replace(/\$(?!\{)/g, snippet.variable);
}
