import { listBuiltinScenarios } from '../../scenario/index.js';
import { type Context, EXIT } from '../command.js';
import { choose } from '../flags.js';
import { catalogue } from './catalogue.js';
import type { ListFlags } from './command.js';

export async function action(flags: ListFlags, { print, show }: Context): Promise<number> {
  const format = choose(flags.format ?? 'table', ['table', 'json'], '--format');
  const scenarios = listBuiltinScenarios();
  const candidates = await catalogue();
  if (format === 'json') {
    print(`${JSON.stringify({ scenarios, candidates }, null, 2)}\n`);
    return EXIT.done;
  }
  const scenarioColumns = [
    { head: 'scenario', cells: scenarios.map(({ name }) => name) },
    { head: 'kind', cells: scenarios.map(({ kind }) => kind) },
    { head: 'the job', spare: 1, wraps: true, cells: scenarios.map(({ description }) => description) },
  ];
  const candidateColumns = [
    { head: 'kind', cells: candidates.map(({ kind }) => kind) },
    { head: 'candidate', cells: candidates.map(({ id }) => id) },
    { head: 'source', spare: 1, cells: candidates.map(({ source, install }) => (install ? 'npm, missing' : source)) },
    { head: 'guarantees', spare: 2, cells: candidates.map(({ guarantees }) => guarantees.join(', ')) },
  ];
  const note = 'The npm candidates run with --peers, which says how to install the missing ones.';
  show([
    { heading: 'Built-in scenarios', lead: '', tone: 'plain', blocks: [{ type: 'table', columns: scenarioColumns }] },
    {
      heading: 'Candidates',
      lead: '',
      tone: 'plain',
      blocks: [
        { type: 'table', columns: candidateColumns },
        { type: 'notes', items: [note] },
      ],
    },
  ]);
  return EXIT.done;
}
