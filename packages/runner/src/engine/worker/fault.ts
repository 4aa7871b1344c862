import { grouped } from '../../base/quote.js';
import { OPERATIONS, type OperationName } from '../../kinds/kinds.js';
import { resultTypeOf, type Tape } from '../../kinds/tape/tape.js';
import { fold, NOTHING } from '../../kinds/tape/tape-writer.js';
import type { Failure } from '../protocol.js';
import { failureOf } from './failure.js';

interface Rewound {
  readonly tape: Tape;
  readonly checksum: number;
  advance(to: number): void;
}

/** Values are made up by the workload, so they may be shown. Keys may be the user's, so they are not. */
function difference(operation: OperationName, given: number, expected: number): string {
  const valueText = (value: number): string => (value === NOTHING ? 'undefined' : String(value));
  switch (resultTypeOf(operation)) {
    case 'value':
      return `gave ${valueText(given)} instead of ${valueText(expected)}`;
    case 'boolean':
      return `gave ${given === 1} instead of ${expected === 1}`;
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
export function explainFault(player: Rewound, to: number): Failure | undefined {
  const { kind, codes, checksums, size } = player.tape;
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
    const how = difference(operation, (player.checksum - before) | 0, (checksums[row + 1] - before) | 0);
    return { cause: 'wrong', message: `wrong result: ${where()} ${how}` };
  }
  return undefined;
}
