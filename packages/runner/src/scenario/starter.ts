import { InputError } from '../base/errors.js';
import { quote } from '../base/quote.js';
import { didYouMean, matchName } from '../base/suggest.js';
import { KEY_TYPES } from '../base/vocabulary.js';
import type { Kind } from '../kinds/kind.js';
import { KIND_NAMES, KINDS, OPERATIONS } from '../kinds/kinds.js';
import { WORD_SYNONYMS } from './synonyms.js';

/** The fields that say what a kind holds. */
function contentLines({ hasKeys, keyTypes, hasOnlyKeys, canExpire }: Kind): string[] {
  const takesText = hasKeys && keyTypes === undefined;
  return [
    hasKeys && `keys: int                 # ${(keyTypes ?? KEY_TYPES).join(' | ')}`,
    takesText && '# keys: { file: access.csv, column: url }   # or your real keys, in their order',
    takesText && '# freshKeys: false        # true if each string key is newly built, as by a parser',
    !hasOnlyKeys && '# values: record          # int (default) | float | string | record',
    canExpire && '# ttl: 5k                 # an entry expires this many operations after it was set',
    hasKeys && '# access: zipf            # uniform (default) | zipf | ascending',
    hasKeys && '# hitRate: 90%            # the share of look-ups that find their key',
  ].filter((line) => typeof line === 'string');
}

/** A commented scenario file to start from. */
export function starterScenario(kind: string = 'map'): string {
  const name = matchName(kind, KIND_NAMES);
  if (name === undefined) {
    throw new InputError(`--kind: ${quote(kind)} is not a kind. ${didYouMean(kind, KIND_NAMES, WORD_SYNONYMS)}`);
  }
  const { weights, current, requires } = KINDS[name].starter;
  const lines = [
    '# Describe what your code does with the container, then give this file to "container-advisor run".',
    'schemaVersion: 1',
    `kind: ${name}`,
    ...contentLines(KINDS[name]),
    '',
    'sizes: [10, 100, 1k, 10k, 100k]',
    '# target: 10k             # the size that decides; default: the largest',
    '',
    '# How often each operation runs. Choose from:',
    `# ${OPERATIONS[name].join(', ')}`,
    'operations:',
    ...Object.entries(weights).map(([operation, weight]) => `  ${operation}: ${weight}`),
    '',
    ...(current === undefined ? [] : [`${`current: ${current}`.padEnd(26)}# what the code uses now`]),
    ...(requires === undefined
      ? []
      : [`${`# requires: [${requires}]`.padEnd(25)} # what the container must guarantee`]),
    '# objective: memory       # time (default) | memory | worst-pause',
    '# candidates: [./mine.ts] # your own containers, beside the usual ones',
    '# expect: { complexity: O(log n) }   # exit 1 when it is worse',
  ];
  return `${lines.join('\n')}\n`;
}
