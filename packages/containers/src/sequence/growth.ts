/** The capacity after `full`, a power of two if that is one. Small arrays quadruple: allocating costs more than their slack. */
export function grownCapacity(full: number): number {
  return Math.max(full * (full < 1024 ? 4 : 2), 4);
}
