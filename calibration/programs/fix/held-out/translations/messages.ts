export interface Row {
  screen: string;
  name: string;
  text: string;
}

export function toMessages(rows: Row[]): Record<string, string> {
  return rows.reduce<Record<string, string>>(
    // biome-ignore lint/performance/noAccumulatingSpread: the fault to be cured
    (messages, row) => ({ ...messages, [`${row.screen}.${row.name}`]: row.text.trim() }),
    {},
  );
}
