// The search of one node, for the position of the first key that is not below `key`. No branch depends on a key, since
// the processor could not predict it, and the seven loads of the first step wait for no other. A node starts at a multiple
// of 32, so `|` adds without an overflow check. Each type of column has a copy: V8 keeps type feedback by function.

export function searchCodes(codes: Int32Array, start: number, key: number): number {
  const fours =
    +(codes[start | 3]! < key) +
    +(codes[start | 7]! < key) +
    +(codes[start | 11]! < key) +
    +(codes[start | 15]! < key) +
    +(codes[start | 19]! < key) +
    +(codes[start | 23]! < key) +
    +(codes[start | 27]! < key);
  const near = start | (fours << 2);
  return near | (+(codes[near]! < key) + +(codes[near | 1]! < key) + +(codes[near | 2]! < key));
}

export function searchFloats(floats: Float64Array, start: number, key: number): number {
  const fours =
    +(floats[start | 3]! < key) +
    +(floats[start | 7]! < key) +
    +(floats[start | 11]! < key) +
    +(floats[start | 15]! < key) +
    +(floats[start | 19]! < key) +
    +(floats[start | 23]! < key) +
    +(floats[start | 27]! < key);
  const near = start | (fours << 2);
  return near | (+(floats[near]! < key) + +(floats[near | 1]! < key) + +(floats[near | 2]! < key));
}

/** The position of the first key that is above `key`. */
export function searchFloatsAfter(floats: Float64Array, start: number, key: number): number {
  let position = start;
  for (let half = 16; half > 0; half >>= 1) position |= half & -(floats[position | (half - 1)]! <= key);
  return position;
}
