// Patches generated programs, and runs each patched and unpatched on many inputs.
import { seededRandom } from '#runner/base/random.js';
import { rewrite } from '#runner/commands/fix/rewriter/rewrite.js';
import { CHECK, isSame } from '#runner/commands/fix/same.cjs';
import { type FAMILIES, generate, HERE } from './generate.js';

export interface Tally {
  safe: number;
  unsafe: number;
  /** The unsafe patches that did change a result, which shows that the inputs reach the traps. */
  unsafeAndChanged: number;
  /** Each safe patch that changed a result, or that the comparison at the line took for different. */
  wrong: string[];
}

export const INPUTS = 25;

/** Text that tells apart all that a program could: -0, holes, prototypes, and which objects are one and the same. */
function described(value: unknown, seen: Map<unknown, number>): string {
  if (typeof value === 'function') return `() => ${described(value(), seen)}`;
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : `${typeof value} ${value}`;
  if (seen.has(value)) return `#${seen.get(value)}`;
  seen.set(value, seen.size);
  const prototype = Object.getPrototypeOf(value);
  const kind = Array.isArray(value) ? `array ${value.length}` : prototype === Object.prototype ? 'object' : 'other';
  return `${kind} {${Object.entries(value).map(([key, each]) => `${key}: ${described(each, seen)}`)}}`;
}

type Main = (seed: number, outside: (given?: unknown) => unknown, log: (value: unknown) => void) => unknown;

function load(source: string, check?: (old: unknown, now: unknown, depth: number) => unknown): Main {
  const module = { exports: {} };
  new Function('module', CHECK, source)(module, check);
  return module.exports as Main;
}

/** Removes what a program put on the builtins' prototypes, as through a key "__proto__", and names it. */
function takePollution(): string[] {
  const keys = [Object.prototype, Array.prototype].flatMap((prototype) =>
    Object.keys(prototype).filter((key) => Reflect.deleteProperty(prototype, key)),
  );
  Array.prototype.length = 0;
  return keys;
}

function outcome(main: Main, seed: number): string {
  const held: unknown[] = [];
  const logged: unknown[] = [];
  const outside = (given?: unknown): unknown => {
    for (const each of held) {
      if (typeof each === 'function') each();
      else if (Array.isArray(each)) each.reverse().pop();
      else if (each instanceof Object) Object.assign(each, { added: 1 });
    }
    if (given !== undefined && !held.includes(given)) held.push(given);
    return given;
  };
  try {
    return described([main(seed, outside, (value) => logged.push(value)), logged, takePollution()], new Map());
  } catch {
    return `threw after ${[logged, takePollution()]}`;
  }
}

export function attack(family: keyof typeof FAMILIES, firstSeed: number, programs: number): Tally {
  const tally: Tally = { safe: 0, unsafe: 0, unsafeAndChanged: 0, wrong: [] };
  for (let seed = firstSeed; seed < firstSeed + programs; seed++) {
    const random = seededRandom(seed);
    const source = generate(family, (...items) => items[Math.floor(random() * items.length)]);
    const line = source.slice(0, source.indexOf(HERE)).split('\n').length;
    const inputs = Array.from({ length: INPUTS }, (_, i) => seed * 1009 + i * 7919);
    const plain = load(source);
    const expected = new Map(inputs.map((input) => [input, outcome(plain, input)]));
    for (const { assumes, edits, patched, checking } of rewrite(source, 'main.js', { line })) {
      const isSafe = assumes.length === 0;
      tally[isSafe ? 'safe' : 'unsafe']++;
      // An unsafe patch may loop for ever where it adds to the array that a loop goes through.
      if (!isSafe && edits.some(({ text }) => /for \(.*push/.test(text))) continue;
      const main = load(patched);
      const changedAt = inputs.find((input) => outcome(main, input) !== expected.get(input));
      if (!isSafe) {
        tally.unsafeAndChanged += Number(changedAt !== undefined);
        continue;
      }
      let differs = false;
      const checked = load(checking, (old, now, depth) => {
        differs ||= !isSame(old, now, depth);
        return old;
      });
      const alarmAt = inputs.find((input) => outcome(checked, input) !== expected.get(input) || differs);
      if (changedAt !== undefined) tally.wrong.push(`${family} ${seed}, input ${changedAt}:\n${source}\n${patched}`);
      else if (alarmAt !== undefined)
        tally.wrong.push(`${family} ${seed}, side by side, input ${alarmAt}:\n${checking}`);
    }
  }
  return tally;
}
