import { below, type Random } from '../../src/base/random.js';
import { KEY_TYPES, TEXT_KEYS, VALUE_TYPES } from '../../src/base/vocabulary.js';
import { ORDER_OPERATIONS } from '../../src/candidates/adapter.js';
import { KINDS, type KindName, OPERATIONS } from '../../src/kinds/kinds.js';
import type { KeyTrace, Mix } from '../../src/kinds/workload.js';
import { scenarioFromObject } from '../../src/scenario/index.js';
import type { Scenario } from '../../src/scenario/scenario.js';

const DEFAULTS = scenarioFromObject({ kind: 'map', operations: { get: 1 } }, '.');

const usesPrefix = ({ operations, phases }: Partial<Scenario>) =>
  [operations, ...(phases ?? []).map((phase) => phase.operations)].some((mix) => mix?.prefix);

export function scenarioOf(kind: KindName, fields: Partial<Scenario>): Scenario {
  const keys = OPERATIONS[kind].includes('prefix') && usesPrefix(fields) ? 'string' : 'int';
  return { ...DEFAULTS, kind, keys, operations: null, ...fields };
}

export function mixOf(weights: Record<string, number>): Mix {
  const total = Object.values(weights).reduce((sum, weight) => sum + weight);
  return Object.fromEntries(Object.entries(weights).map(([name, weight]) => [name, weight / total]));
}

export function phaseOf(weights: Record<string, number>, perElement: number) {
  return { operations: mixOf(weights), count: { perElement, fixed: 0 } };
}

export function pick<T>(random: Random, choices: readonly T[]): T {
  return choices[below(random, choices.length)];
}

export function randomMix(kind: KindName, random: Random): Mix {
  const names = Array.from({ length: 2 + below(random, 4) }, () => pick(random, OPERATIONS[kind]));
  return mixOf(Object.fromEntries(names.map((name) => [name, 1 + below(random, 9)])));
}

/** A key file that holds these keys, in this order. */
export function traceOf(keys: readonly string[] | readonly number[]): KeyTrace {
  const distinct = [...new Set<string | number>(keys)];
  const indices = new Map(distinct.map((key, index) => [key, index]));
  return { distinct, order: Int32Array.from(keys, (key) => indices.get(key)!) } as KeyTrace;
}

export const keyTypesOf = (kind: KindName) => (KINDS[kind].hasKeys ? (KINDS[kind].keyTypes ?? KEY_TYPES) : ['int']);
export const valueTypesOf = (kind: KindName) => (KINDS[kind].hasOnlyKeys ? ['int'] : VALUE_TYPES);

/** Whether keys of this type can have the operation. */
export function suits(keys, operation) {
  return operation === 'prefix' ? TEXT_KEYS.includes(keys) : keys !== 'object' || !ORDER_OPERATIONS.includes(operation);
}
