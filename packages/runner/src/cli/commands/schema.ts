import { DOCUMENT_SCHEMAS, documentJsonSchema } from '../../report/schemas.js';
import { scenarioJsonSchema } from '../../scenario/index.js';
import { EXIT, print } from '../output.js';
import { choose } from '../usage.js';

export async function schemaCommand(flags: { readonly name: string }): Promise<number> {
  const types = Object.keys(DOCUMENT_SCHEMAS) as (keyof typeof DOCUMENT_SCHEMAS)[];
  const name = choose(flags.name, ['scenario', ...types], 'schema');
  print(`${JSON.stringify(name === 'scenario' ? scenarioJsonSchema() : documentJsonSchema(name), null, 2)}\n`);
  return EXIT.done;
}
