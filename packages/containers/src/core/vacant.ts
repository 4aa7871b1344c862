/**
 * What an unused slot of a backing array holds. A small integer fits every kind of array that V8 has, whereas one
 * `undefined` would box each number of an array of doubles.
 */
export const VACANT = 0 as never;
