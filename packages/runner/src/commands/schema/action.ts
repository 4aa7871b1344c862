import { JSON_SCHEMAS } from '../../documents/json-schemas.js';
import { type Context, EXIT } from '../command.js';
import { choose } from '../flags.js';
import type { SchemaFlags } from './command.js';

export async function action(flags: SchemaFlags, { print }: Context): Promise<number> {
  const name = choose(flags.name, [...JSON_SCHEMAS.keys()], 'schema');
  print(`${JSON.stringify(JSON_SCHEMAS.get(name)!(), null, 2)}\n`);
  return EXIT.done;
}
