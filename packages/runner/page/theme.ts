// The colours live in the style sheet, so that the charts follow it into the dark.

/** A line differs from the others in shape too, for readers who cannot tell the colours apart. Paths in a 10x10 box. */
const SHAPES: readonly string[] = [
  'M0 5a5 5 0 1 0 10 0a5 5 0 1 0-10 0z',
  'M.5.5h9v9h-9z',
  'M5 0l5 10H0z',
  'M5 0l5 5-5 5-5-5z',
  'M0 0h10L5 10z',
  'M3.3 0h3.4v3.3H10v3.4H6.7V10H3.3V6.7H0V3.3h3.3z',
  'M0 0l10 5-10 5z',
  'M10 0v10L0 5z',
];
const COLOURS = 7;

export function colour(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}

export function colourName(line: number): string {
  return `line-${line % COLOURS}`;
}

export function shapeOf(line: number): string {
  return SHAPES[line % SHAPES.length];
}
