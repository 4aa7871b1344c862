import { catalogue } from '../../commands/list/catalogue.js';
import { paragraph, table } from '../../render/terminal.js';
import { listBuiltinScenarios } from '../../scenario/index.js';
import { EXIT, print, terminal } from '../output.js';
import { choose } from '../usage.js';

export async function listCommand(flags: { readonly format?: string }): Promise<number> {
  const format = choose(flags.format ?? 'table', ['table', 'json'], '--format');
  const scenarios = listBuiltinScenarios();
  const candidates = await catalogue();
  if (format === 'json') {
    print(`${JSON.stringify({ scenarios, candidates }, null, 2)}\n`);
    return EXIT.done;
  }
  const screen = terminal();
  const narrow = { ...screen, width: Math.max(20, screen.width - 38) };
  const scenarioColumns = [
    { head: 'scenario', cells: scenarios.map(({ name }) => name) },
    { head: 'kind', cells: scenarios.map(({ kind }) => kind) },
    { head: 'the job', spare: 1, cells: scenarios.map(({ description }) => paragraph(description, narrow)) },
  ];
  const candidateColumns = [
    { head: 'kind', cells: candidates.map(({ kind }) => kind) },
    { head: 'candidate', cells: candidates.map(({ id }) => id) },
    { head: 'source', spare: 1, cells: candidates.map(({ source, install }) => (install ? 'npm, missing' : source)) },
    { head: 'guarantees', spare: 2, cells: candidates.map(({ guarantees }) => guarantees.join(', ')) },
  ];
  const note = paragraph('The npm candidates run with --peers, which says how to install the missing ones.', screen);
  print(
    `Built-in scenarios\n\n${table(scenarioColumns, screen)}\n\nCandidates\n\n${table(candidateColumns, screen)}\n\n${note}\n`,
  );
  return EXIT.done;
}
