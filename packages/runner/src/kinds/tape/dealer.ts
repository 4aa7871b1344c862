import type { OperationName } from '../kinds.js';
import type { Mix } from '../workload.js';

/**
 * Deals operations out as evenly as their shares allow: the one that is owed most goes next. So every stretch has
 * the right proportions, and the processor can predict the order as it does in real code.
 */
export function dealer(mix: Mix, order: readonly OperationName[]): () => OperationName {
  const names = order.filter((name) => mix[name] !== undefined);
  // Whole numbers, so that the pattern repeats exactly and the order of a file's fields cannot change it.
  const weights = names.map((name) => Math.max(1, Math.round(mix[name]! * 1e9)));
  const total = weights.reduce((sum, weight) => sum + weight);
  const owed = names.map(() => 0);
  return () => {
    let next = 0;
    for (let i = 0; i < owed.length; i++) {
      owed[i] += weights[i];
      if (owed[i] > owed[next]) next = i;
    }
    owed[next] -= total;
    return names[next];
  };
}
