// What other libraries and languages call things. These are only ever suggested: a guess could measure the wrong job.
import type { Synonyms } from '../base/suggest.js';
import { KINDS, type KindName } from '../kinds/kinds.js';

function synonyms(groups: Readonly<Record<string, string>>): Synonyms {
  return Object.fromEntries(
    Object.entries(groups).flatMap(([meanings, words]) => words.split(' ').map((word) => [word, meanings.split(' ')])),
  );
}

function synonymsIn(named: Readonly<Record<string, { readonly synonyms?: string }>>): Synonyms {
  return Object.fromEntries(
    Object.entries(named).flatMap(([name, each]) => each.synonyms?.split(' ').map((word) => [word, [name]]) ?? []),
  );
}

export function operationSynonymsOf(kind: KindName): Synonyms {
  return synonymsIn(KINDS[kind].operations);
}

const FIELD_SYNONYMS: Synonyms = synonyms({
  operations: 'ops mix workload weights',
  'kind as': 'type container',
  'keys file': 'keytype keyfile keysfile path',
  access: 'distribution skew',
  'current candidate': 'baseline winner',
  'objective target': 'goal metric',
  requires: 'guarantees needs',
  count: 'times repeat',
  pattern: 'regex regexp',
  int: 'integer int32 long',
  float: 'number double real decimal',
  string: 'text word words',
  uuid: 'guid',
  url: 'uri',
  bigint: 'int64 snowflake',
  date: 'datetime timestamp',
  record: 'objects struct records',
  values: 'valuetype elements items',
  ttl: 'expiry expires maxage',
  pair: 'tuple point',
  uniform: 'random',
  zipf: 'skewed hot',
  'ascending sorted': 'sequential ordered sorted',
  time: 'speed throughput',
  memory: 'bytes space',
  'worst-pause': 'latency',
});

export const WORD_SYNONYMS: Synonyms = { ...FIELD_SYNONYMS, ...synonymsIn(KINDS) };
