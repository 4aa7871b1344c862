import { grouped } from '../../base/quote.js';
import type { ValueType } from '../../base/vocabulary.js';
import { type KindName, OPERATIONS, type OperationName } from '../../kinds/kinds.js';
import { resultTypeOf, type Tape } from '../../kinds/tape/tape.js';
import { fold, NOTHING } from '../../kinds/tape/tape-writer.js';
import { valueTraitsOf } from '../../kinds/tape/values.js';
import type { Failure } from '../failure.js';
import { failureOf, isThenable } from './failure.js';

interface Rewound {
  readonly tape: Tape;
  readonly checksum: number;
  advance(to: number): void;
}

/** A candidate's operations, wrapped to keep the last result: a checksum cannot tell -1 from undefined, or NaN from 0. */
export class Spy {
  result: unknown;
  readonly operations: object;

  constructor(operations: object, kind: KindName) {
    const methods = operations as Record<string, (...args: unknown[]) => unknown>;
    const wrapped = OPERATIONS[kind].map((name) => [name, (...args: unknown[]) => this.keep(methods[name](...args))]);
    this.operations = Object.fromEntries(wrapped);
  }

  private keep(result: unknown): unknown {
    this.result = result;
    return result;
  }
}

/** Values are made up by the workload, so they may be shown. Keys may be the user's, so they are not. */
function resultText(result: unknown): string {
  const isPlain = result === null || ['number', 'boolean', 'undefined'].includes(typeof result);
  return isPlain ? String(result) : typeof result === 'object' ? 'an object' : `a ${typeof result}`;
}

/** `given` and `expected` are what the results add to a checksum. */
function difference(
  type: ReturnType<typeof resultTypeOf>,
  values: ValueType,
  result: unknown,
  given: number,
  expected: number,
): string {
  if (isThenable(result)) return 'gave a promise, but operations cannot be async';
  switch (type) {
    case 'value':
    case 'number': {
      if (expected === NOTHING) return `gave ${resultText(result)} instead of undefined`;
      if (type === 'number' || values === 'int' || values === 'float')
        return `gave ${resultText(result)} instead of ${type === 'number' ? expected : valueTraitsOf(values).make(expected)}`;
      return given === NOTHING ? `gave ${resultText(result)} instead of a ${values}` : `gave the wrong ${values}`;
    }
    case 'boolean':
      return `gave ${resultText(result)} instead of ${expected === 1}`;
    case 'key':
      return given === NOTHING
        ? 'gave no key where there is one'
        : expected === NOTHING
          ? 'gave a key where there is none'
          : 'gave the wrong key';
    case 'visit':
      return 'visited the wrong entries, or visited them in the wrong order';
    default:
      return 'gave a set with the wrong keys';
  }
}

/** Plays a rewound tape one operation at a time, and names the first that throws or differs from the reference. */
export function explainFault(player: Rewound, spy: Spy, to: number): Failure | undefined {
  const { kind, codes, checksums, size, valueType } = player.tape;
  for (let row = 0; row < to; row++) {
    const operation: OperationName = OPERATIONS[kind][codes[row]];
    const where = (): string => `operation ${grouped(row + 1)} (${operation}) at size ${grouped(size)}`;
    try {
      player.advance(row + 1);
    } catch (error) {
      return failureOf(error, `in ${where()}`);
    }
    if (player.checksum === checksums[row + 1]) continue;
    const before = fold(checksums[row], 0);
    const how = difference(
      resultTypeOf(operation, kind),
      valueType,
      spy.result,
      (player.checksum - before) | 0,
      (checksums[row + 1] - before) | 0,
    );
    return { cause: 'wrong', message: `wrong result: ${where()} ${how}` };
  }
  return undefined;
}
