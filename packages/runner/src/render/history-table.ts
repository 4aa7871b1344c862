import type { History } from '../documents/history.js';
import { historyEvents } from '../questions/history.js';
import { ageText, historyHeading, historySentences, visitsByScenario } from './outlines/history.js';
import { scenarioTable } from './run-table.js';
import { bold, paragraph, type Terminal } from './terminal.js';

/** For the terminal: each scenario's newest result, and under it what changed. */
export function historyTable(history: History, terminal: Terminal): string {
  const visits = visitsByScenario(history.runs);
  const blocks = history.latest.map(({ result, run }) => {
    const own = visits.get(result.name)!;
    const age = ageText(history, run);
    const lines = [scenarioTable(result, terminal), ...(age === '' ? [] : [`${age}\n`])];
    if (own.length > 1) {
      const sentences = historySentences(historyEvents(own), own).map((text) => paragraph(text, terminal, '  '));
      lines.push(bold(historyHeading(own), terminal), ...sentences, '');
    }
    return lines.join('\n');
  });
  return blocks.join('\n');
}
