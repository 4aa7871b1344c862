export function json(value: object): string {
  // JSON leaves C1 controls as they are, and a terminal acts on them.
  const text = JSON.stringify(value, null, 2).replace(
    /[\x7f-\x9f]/g,
    (char) => `\\u00${char.charCodeAt(0).toString(16)}`,
  );
  return `${text}\n`;
}
