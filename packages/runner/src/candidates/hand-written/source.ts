// The classes in this folder are what a good programmer writes with no dependency. A snippet prints the compiled class
// itself, so that what is pasted is what was measured. So they refer to nothing outside themselves but their base.
import type { Recipe } from '../adapter.js';

type Class = abstract new (...args: never[]) => unknown;

/** A class's first line, and then its members, each with the comments above it, indented by two spaces. */
function partsOf(Class: Class): string[] {
  const [head, ...lines] = String(Class).split(/\r?\n/).slice(0, -1);
  const [unit] = /^\s*/.exec(lines[0])!;
  const body = lines.map((line) => line.replace(/^\s+/, (space) => '  '.repeat(space.length / unit.length)));
  return [head, ...body.join('\n').split(/(?<!^ {2}\/[/*].*)\n(?= {2}[\w/])/m)];
}

const methodIn = (member: string): string | undefined => /^ {2}(?!constructor)(\w+)\(/m.exec(member)?.[1];

/** The source of these classes and their bases, without the methods that `uses` never reaches. */
export function sourceOf(classes: readonly Class[], uses: string): string {
  const withBases = (Class: Class): Class[] =>
    Class === Function.prototype ? [] : [...withBases(Object.getPrototypeOf(Class)), Class];
  const parts = classes.flatMap(withBases).flatMap((Class) => [...partsOf(Class), '}']);
  let kept: string[] = [];
  for (let before = -1; kept.length > before; ) {
    before = kept.length;
    const code = uses + kept.join();
    kept = parts.filter((part) => methodIn(part) === undefined || code.includes(`.${methodIn(part)}(`));
  }
  return kept.join('\n');
}

/** Makes a recipe print the classes that it uses. */
export function handWritten(classes: readonly Class[], recipe: Recipe): Recipe {
  return { ...recipe, source: (uses) => sourceOf(classes, uses) };
}
