// Weights as they are written -> each operation's share.
import { InputError } from '../base/errors.js';
import { parseWeight, type Weight } from '../base/quantity.js';
import { quote } from '../base/quote.js';
import { didYouMean, matchName } from '../base/suggest.js';
import { KIND_NAMES, type KindName, OPERATIONS, type OperationName } from '../kinds/kinds.js';
import type { Mix } from '../kinds/workload.js';
import { type Fields, isFields, type Path } from './draft.js';
import { operationSynonymsOf } from './synonyms.js';

/** `{ get: 80 }`, `get=80,set=20`, or a list of either. Names with no weight at all share equally. */
export type WrittenMix = Fields | string | readonly unknown[];

interface Entry {
  readonly typed: string;
  readonly weight: unknown;
  readonly place: string;
}

export function withArticle(kind: KindName): string {
  return kind === 'ownership' || kind === 'intervals' ? `the kind ${kind}` : `a ${kind}`;
}

function entriesOfLine(line: string, place: string): Entry[] {
  // A name never starts with a digit, so the commas of 0,8 and 1,000 stay with their number.
  const items = line
    .replace(/^\s*\{|\}\s*$/g, '')
    .split(/[,;](?!\d)|(?<=[\d%])\s+(?=[a-z]{2})/i)
    .filter((item) => item.trim() !== '');
  return items.map((item) => {
    const [, typed, weight] = /^([^=:]*)(?:[=:](.*))?$/s.exec(item) as RegExpExecArray;
    return { typed: typed.trim(), weight: weight?.trim(), place };
  });
}

function entriesOf(written: unknown, placeOf: (path: Path) => string): Entry[] {
  if (typeof written === 'string') return entriesOfLine(written, placeOf([]));
  if (Array.isArray(written)) {
    return written.flatMap((item, index) => entriesOf(item, (path) => placeOf([index, ...path])));
  }
  if (!isFields(written)) {
    throw new InputError(`${placeOf([])}: ${quote(written)} is not an operation. Write "name: weight".`);
  }
  const given = Object.entries(written).filter(([, weight]) => weight !== undefined);
  // Past this many some name is wrong, and finding each one's line takes a search.
  return given.slice(0, 100).flatMap(([typed, weight]) => {
    const place = placeOf([typed]);
    // YAML reads {get:80} as one name with no value.
    return weight === null && /[=:]/.test(typed) ? entriesOfLine(typed, place) : [{ typed, weight, place }];
  });
}

function operationOf({ typed, place }: Entry, kind: KindName): OperationName {
  const known: readonly OperationName[] = OPERATIONS[kind];
  const name = matchName(typed.replace(/\(\)$/, ''), known);
  if (name !== undefined) return name;
  const owners = KIND_NAMES.filter((other) => matchName(typed, OPERATIONS[other]) !== undefined);
  const elsewhere = owners.length > 0 ? ` Kinds that have it: ${owners.join(', ')}.` : '';
  throw new InputError(
    `${place}: ${quote(typed)} is not an operation of ${withArticle(kind)}. ` +
      `${didYouMean(typed, known, operationSynonymsOf(kind))}${elsewhere}`,
  );
}

export function readMix(written: WrittenMix, kind: KindName, placeOf: (path: Path) => string, warnings: string[]): Mix {
  const entries = entriesOf(written, placeOf);
  const isUnweighted = entries.every(({ weight }) => weight === undefined);
  const weights = new Map<OperationName, Weight>();
  let inPercent: boolean | undefined;
  let total = 0;
  for (const entry of entries) {
    const name = operationOf(entry, kind);
    if (weights.has(name)) throw new InputError(`${entry.place}: "${name}" is given twice. Keep one of them.`);
    if (!isUnweighted && (entry.weight ?? '') === '') {
      throw new InputError(`${entry.place}: "${name}" has no weight. Give it one, such as 20, or remove it.`);
    }
    const weight = parseWeight(entry.weight ?? 1, entry.place);
    weights.set(name, weight);
    if (weight.amount === 0) continue;
    inPercent ??= weight.isPercent;
    if (weight.isPercent !== inPercent) {
      throw new InputError(
        `${entry.place}: the weights mix percentages and plain numbers, which is ambiguous: 20 beside 80% may be ` +
          '20% or twenty times the whole. Put % on all of them or on none.',
      );
    }
    total += weight.amount;
  }
  if (total === 0) {
    throw new InputError(
      `${placeOf([])}: no operation has a weight above 0. Give one, such as "${OPERATIONS[kind][0]}: 1".`,
    );
  }
  if (inPercent && Math.abs(total - 100) > 1) {
    warnings.push(`${placeOf([])}: the weights add up to ${Number(total.toFixed(2))}%, and were scaled to 100%.`);
  }
  // In the kind's own order, so that the order of writing cannot change the workload.
  return Object.fromEntries(
    OPERATIONS[kind].map((name) => [name, (weights.get(name)?.amount ?? 0) / total] as const).filter(([, s]) => s > 0),
  );
}
