// What other libraries and languages call things. These are only ever suggested: a guess could measure the wrong job.
import type { Synonyms } from '../base/suggest.js';

function synonyms(groups: Readonly<Record<string, string>>): Synonyms {
  return Object.fromEntries(
    Object.entries(groups).flatMap(([meanings, words]) => words.split(' ').map((word) => [word, meanings.split(' ')])),
  );
}

export const OPERATION_SYNONYMS: Synonyms = synonyms({
  'shift deleteFirst pop': 'dequeue popfront popleft poll removefirst popmin extractmin deletemin shift deletefirst',
  'push add set': 'enqueue append pushback offer addlast push add',
  unshift: 'prepend pushfront appendleft addfirst',
  'pop deleteFirst': 'popback removelast pop',
  'has includes get': 'contains containskey exists member includes has indexof',
  'get has includes': 'find lookup search',
  'get at has peek deref': 'read get index fetch',
  'set add insertAt push': 'insert emplace splice',
  'setAt set add push': 'put write store assign set',
  'delete remove': 'erase del discard remove delete',
  'update updatePriority setAt set': 'increment upsert modify update',
  updatePriority: 'decreasekey increasekey changepriority reschedule',
  iterate: 'foreach scan traverse loop entries values keys',
  'first peek': 'min front top head peek first',
  last: 'max back tail',
  ceiling: 'lowerbound ceil successor higher',
  floor: 'predecessor lower',
  range: 'between slice submap',
  getOrSet: 'getorinsert memoize computeifabsent',
  share: 'clone copy retain',
  release: 'dispose drop free',
});

export const WORD_SYNONYMS: Synonyms = synonyms({
  operations: 'ops mix workload weights',
  'kind as': 'type container',
  'keys file': 'keytype keyfile keysfile path',
  access: 'distribution skew',
  'current candidate': 'baseline winner',
  'objective target': 'goal metric',
  requires: 'guarantees needs',
  count: 'times repeat',
  pattern: 'regex regexp',
  sequence: 'array list vector queue deque stack',
  map: 'dict dictionary hashmap hashtable object',
  set: 'hashset',
  multiset: 'bag counter',
  'priority-queue': 'heap pq',
  cache: 'lru lrucache',
  ownership: 'handle handles pointer',
  int: 'integer int32 long',
  float: 'number double real decimal',
  string: 'text word words uuid',
  pair: 'tuple point',
  uniform: 'random',
  zipf: 'skewed hot',
  'ascending sorted': 'sequential ordered sorted',
  time: 'speed throughput',
  memory: 'bytes space',
  'worst-pause': 'latency',
});
