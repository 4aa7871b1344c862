// The search of one node, for the position of the first key that is not below `key`. No branch depends on a key, since
// the processor could not predict it, and the loads within a step wait for no other. A node starts at a multiple
// of 32, so `|` adds without an overflow check. Each type of column has a copy: V8 keeps type feedback by function.

export function searchCodes(codes: Int32Array, start: number, key: number): number {
  const eights = +(codes[start | 7]! < key) + +(codes[start | 15]! < key) + +(codes[start | 23]! < key);
  let near = start | (eights << 3);
  near |= +(codes[near | 3]! < key) << 2;
  return near | (+(codes[near]! < key) + +(codes[near | 1]! < key) + +(codes[near | 2]! < key));
}

export function searchFloats(floats: Float64Array, start: number, key: number): number {
  const eights = +(floats[start | 7]! < key) + +(floats[start | 15]! < key) + +(floats[start | 23]! < key);
  let near = start | (eights << 3);
  near |= +(floats[near | 3]! < key) << 2;
  return near | (+(floats[near]! < key) + +(floats[near | 1]! < key) + +(floats[near | 2]! < key));
}

// The last step alone, for a root of under four keys. Roots often are, and for long, so the test for it is predicted.

export function searchRootCodes(codes: Int32Array, start: number, key: number): number {
  return start | (+(codes[start]! < key) + +(codes[start | 1]! < key) + +(codes[start | 2]! < key));
}

export function searchRootFloats(floats: Float64Array, start: number, key: number): number {
  return start | (+(floats[start]! < key) + +(floats[start | 1]! < key) + +(floats[start | 2]! < key));
}

/** The position of the first key that is above `key`. */
export function searchFloatsAfter(floats: Float64Array, start: number, key: number): number {
  let position = start;
  for (let half = 16; half > 0; half >>= 1) position |= half & (0 - +(floats[position | (half - 1)]! <= key));
  return position;
}
