// Student's t distribution, for any positive degrees of freedom.

/** The integral of cos(x)^(df - 1) from 0 to `angle`, by Simpson's rule. */
function cosineIntegral(df: number, angle: number): number {
  const STEPS = 400;
  const width = angle / STEPS;
  let sum = 0;
  for (let i = 0; i <= STEPS; i++)
    sum += (i === 0 || i === STEPS ? 1 : i % 2 === 1 ? 4 : 2) * Math.abs(Math.cos(i * width)) ** (df - 1);
  return (sum * width) / 3;
}

const known = new Map<string, number>();

/**
 * The t that a two-sided interval of this confidence reaches out to. Substituting t = sqrt(df) tan(x) turns the
 * density into cos(x)^(df - 1) on a finite range. Degrees of freedom are rounded down to a tenth, and are at least 1.
 */
export function criticalT(degreesOfFreedom: number, confidence = 0.95): number {
  const df = Math.min(1000, Math.max(1, Math.floor(degreesOfFreedom * 10) / 10));
  const key = `${df} ${confidence}`;
  if (!known.has(key)) {
    const wanted = confidence * cosineIntegral(df, Math.PI / 2);
    let [low, high] = [0, Math.PI / 2];
    for (let i = 0; i < 36; i++) {
      const middle = (low + high) / 2;
      if (cosineIntegral(df, middle) < wanted) low = middle;
      else high = middle;
    }
    known.set(key, Math.sqrt(df) * Math.tan(low));
  }
  return known.get(key)!;
}
