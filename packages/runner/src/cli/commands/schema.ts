import { JSON_SCHEMAS } from '../../documents/json-schemas.js';
import { EXIT, print } from '../output.js';
import { choose } from '../usage.js';

export async function schemaCommand(flags: { readonly name: string }): Promise<number> {
  const name = choose(flags.name, [...JSON_SCHEMAS.keys()], 'schema');
  print(`${JSON.stringify(JSON_SCHEMAS.get(name)!(), null, 2)}\n`);
  return EXIT.done;
}
