import type { Replayer, ReplayTypes, Track } from '../kind.js';
import { fold } from '../tape/tape-writer.js';
import { valueTraitsOf } from '../tape/values.js';
import type { PriorityQueueOperations } from './kind.js';

export function priorityQueueReplayer(operations: object, types: ReplayTypes): Replayer {
  const ops = operations as PriorityQueueOperations<unknown>;
  const { idOf, make } = valueTraitsOf(types.values);
  // An int is the slot of its handle. Any other item is made from its priority, and a float is its own.
  const itemsOf = (track: Track): Track['values'] => (types.values === 'int' ? track.a : track.values);
  const prioritiesOf = (track: Track): ArrayLike<number> =>
    types.values === 'float' ? (track.values as Float64Array) : track.b;
  return {
    fillArguments: (track, row) => [itemsOf(track)[row], prioritiesOf(track)[row]],
    fill(container, track, from, to) {
      const { a, handles } = track;
      const items = itemsOf(track);
      const priorities = prioritiesOf(track);
      for (let row = from; row < to; row++) {
        const handle = ops.push(container, items[row], priorities[row]);
        if (handles.length > 0) handles[a[row]] = handle;
      }
    },
    replay(container, track, from, to, checksum) {
      const { codes, a, handles } = track;
      const items = itemsOf(track);
      const priorities = prioritiesOf(track);
      let sum = checksum | 0;
      // A program pushes records that it has just made, and a heap pays the collector each time that it moves a young one.
      const makesRecords = track.makesValues && types.values === 'record';
      const keepsHandles = handles.length > 0;
      for (let row = from; row < to; row++) {
        let result = 0;
        // The cases follow the kind's operations.
        switch (codes[row]) {
          case 0: {
            const handle = ops.push(container, makesRecords ? make(priorities[row]) : items[row], priorities[row]);
            if (keepsHandles) handles[a[row]] = handle;
            break;
          }
          case 1:
            result = idOf(ops.pop(container));
            break;
          case 2:
            result = idOf(ops.peek(container));
            break;
          case 3:
            ops.updatePriority(container, handles[a[row]], priorities[row]);
            break;
          case 4:
            ops.remove(container, handles[a[row]]);
            break;
          default:
            result = idOf(ops.pushPop(container, items[row], priorities[row]));
        }
        sum = fold(sum, result);
      }
      return sum;
    },
  };
}
