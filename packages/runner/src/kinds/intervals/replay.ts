import type { Replayer, ReplayTypes } from '../kind.js';
import type { Key } from '../tape/tape.js';
import { fold, UNVISITED } from '../tape/tape-writer.js';
import { type Value, valueTraitsOf } from '../tape/values.js';
import type { IntervalOperations } from './kind.js';

export function intervalsReplayer(operations: object, types: ReplayTypes): Replayer {
  const ops = operations as IntervalOperations<unknown, Key>;
  const { idOf } = valueTraitsOf(types.values);
  let visited = 0;
  const visit = (value: Value): void => {
    visited = (visited + idOf(value) + 1) | 0;
  };
  return {
    fillArguments: ({ keys, values, b, extraStart }, row) => [[keys[row], keys[extraStart + b[row]]], values[row]],
    fill(container, { keys, values, b, extraStart }, from, to) {
      for (let row = from; row < to; row++) ops.add(container, keys[row], keys[extraStart + b[row]], values[row]);
    },
    replay(container, { codes, b, keys, values, extraStart }, from, to, checksum) {
      let sum = checksum | 0;
      for (let row = from; row < to; row++) {
        let result = 0;
        // The cases follow the kind's operations.
        switch (codes[row]) {
          case 0:
            ops.add(container, keys[row], keys[extraStart + b[row]], values[row]);
            break;
          case 1:
            result = ops.delete(container, keys[row], keys[extraStart + b[row]], values[row]) ? 1 : 0;
            break;
          case 2:
            visited = UNVISITED;
            ops.containing(container, keys[row], visit);
            result = visited;
            break;
          default:
            visited = UNVISITED;
            ops.overlapping(container, keys[row], keys[extraStart + b[row]], visit);
            result = visited;
        }
        sum = fold(sum, result);
      }
      return sum;
    },
  };
}
