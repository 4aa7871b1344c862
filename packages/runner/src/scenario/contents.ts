// Whether a scenario's keys, values and expiry suit its kind and its operations.
import { InputError } from '../base/errors.js';
import { quote } from '../base/quote.js';
import { TEXT_KEYS } from '../base/vocabulary.js';
import { ORDER_OPERATIONS, POSITION_OPERATIONS } from '../kinds/keyed/operations.js';
import { KEYED_KINDS, KINDS, type OperationName } from '../kinds/kinds.js';
import type { Draft } from './draft.js';
import { withArticle } from './mix.js';
import type { ScenarioFields } from './schema.js';

type Refuse = (field: keyof ScenarioFields, problem: string) => never;

function checkKeys(fields: ScenarioFields, operations: readonly OperationName[], refuse: Refuse): void {
  const { kind, keys = 'int', requires, hitRate, freshKeys } = fields;
  const { hasKeys, keyTypes, leastHitRate = 0 } = KINDS[kind];
  const given = typeof keys === 'string' ? quote(keys) : 'the key file';
  if (!hasKeys && keys !== 'int' && keys !== 'dense-int') {
    refuse(
      'keys',
      `${withArticle(kind)} has no keys. Remove ${given}, and say what it holds with "values": int, float, string ` +
        `or record. Or use a kind with keys: ${KEYED_KINDS.join(', ')}.`,
    );
  }
  if (keyTypes && (typeof keys !== 'string' || !keyTypes.includes(keys)))
    refuse('keys', `${withArticle(kind)} cannot take ${given}. Choose from: ${keyTypes.join(', ')}.`);
  if (typeof keys === 'string' && hitRate !== undefined && hitRate < leastHitRate) {
    refuse(
      'hitRate',
      `${withArticle(kind)}'s keys are drawn from size / hitRate keys, so this is too low. Use ${100 * leastHitRate}% or more.`,
    );
  }
  const isText = TEXT_KEYS.includes(typeof keys === 'string' ? keys : (keys.as ?? 'string'));
  const useText = `Use ${TEXT_KEYS.join(', ')} or a file of strings as "keys"`;
  if (freshKeys && !isText) refuse('freshKeys', `only strings are built afresh. ${useText}, or remove "freshKeys".`);
  if (operations.includes('prefix') && !isText) refuse('keys', `"prefix" needs keys that are strings. ${useText}.`);
  const ordered = operations.find((name) => name in ORDER_OPERATIONS || name in POSITION_OPERATIONS);
  if (keys === 'object' && (ordered !== undefined || requires?.includes('sorted'))) {
    refuse(
      'keys',
      `object keys have no order, which "${ordered ?? 'sorted'}" needs. ` +
        'Use the type that you order them by: int, float, string or pair.',
    );
  }
}

export function checkContents(fields: ScenarioFields, operations: readonly OperationName[], { placeOf }: Draft): void {
  const refuse: Refuse = (field, problem) => {
    throw new InputError(`${placeOf([field])}: ${problem}`);
  };
  const { kind, values = 'int', ttl } = fields;
  checkKeys(fields, operations, refuse);
  if (KINDS[kind].hasOnlyKeys && values !== 'int') {
    const keys = values === 'record' ? 'object' : values;
    refuse('values', `what ${withArticle(kind)} holds are its keys. Write "keys: ${keys}" in place of "values".`);
  }
  if (ttl !== undefined && !KINDS[kind].canExpire)
    refuse('ttl', `nothing expires in ${withArticle(kind)}. Remove "ttl", or use "kind: cache".`);
}
