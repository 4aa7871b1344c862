// What a cure works with, and the names that it gives to new variables.
import { CHECK } from '../same.cjs';
import type { Editor } from './editor.js';
import type { Flow } from './flow/analyse.js';
import { isOnly } from './flow/values.js';
import { bare, calledGlobal, child, children, isMember, keyOf, methodCall, type Path } from './syntax.js';

export class Job {
  readonly assumes: Set<string> = new Set();

  constructor(
    readonly flow: Flow,
    readonly editor: Editor,
    readonly isTyped: boolean,
    /** Whether to write the copy that runs the old and the new code side by side. */
    readonly isChecking: boolean,
  ) {
    if (flow.isDynamic) this.assume('no `eval` or `with` in this file touches these variables');
  }

  assume(text: string): void {
    this.assumes.add(text);
  }

  /** A piece of the user's code, for a sentence. */
  shown(path: Path): string {
    const text = this.editor.text(path).replace(/\s+/g, ' ');
    return `\`${text.length > 40 ? `${text.slice(0, 37)}...` : text}\``;
  }

  needArray(list: Path): void {
    if (!isOnly(this.flow.valuesOf(list), 'array')) this.assume(`${this.shown(list)} is always an array`);
  }

  /** The new code. When checking, code that gives the old value, and compares the two down to `depth`. */
  either(old: string, now: string, depth = 0): string {
    return this.isChecking ? `${CHECK}(${old}, ${now}, ${depth})` : now;
  }
}

/** Writes the patch for the code at `path`, and says in a sentence what it does. Null if it does not apply there. */
export type Cure = (path: Path, job: Job) => string | null;

export const capital = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** The word that an expression goes by: `customers` for `this.customers.slice()`, `id` for `c.id`. */
export function wordOf(written: Path, otherwise: string): string {
  const path = bare(written);
  if (path.isIdentifier()) return path.node.name.replace(/^[_$]+/, '') || otherwise;
  if (isMember(path))
    return /^[a-z]\w*$/i.test(keyOf(path) ?? '') ? keyOf(path)! : wordOf(child(path, 'object'), otherwise);
  if (path.isSpreadElement()) return wordOf(child(path, 'argument'), otherwise);
  const inner =
    calledGlobal(path) || path.isArrayExpression()
      ? children(path, path.isArrayExpression() ? 'elements' : 'arguments')[0]
      : methodCall(path)?.receiver;
  return inner?.node ? wordOf(inner, otherwise) : otherwise;
}

/** Names for an element of this list, the best first. */
export function elementNames(list: Path): string[] {
  const word = wordOf(list, 'items');
  return [...(singular(word) === word ? [] : [singular(word)]), 'item', 'element', 'each'];
}

export function singular(word: string): string {
  return word
    .replace(/ies$/, 'y')
    .replace(/(ss|ch|sh|x)es$/, '$1')
    .replace(/(?<=\w[^su])s$/, '');
}
