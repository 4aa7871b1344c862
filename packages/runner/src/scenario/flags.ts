import { InputError } from '../base/errors.js';
import { parseCount } from '../base/quantity.js';
import { foldName } from '../base/suggest.js';
import { checkCommas, splitNumbers } from './comma-list.js';
import { type Draft, type Fields, fieldOf, isFields, resolvePath } from './draft.js';
import type { ScenarioFlags } from './input.js';

const PLAIN = [
  'name',
  'kind',
  'keys',
  'freshKeys',
  'values',
  'ttl',
  'target',
  'access',
  'hitRate',
  'rangeLength',
  'requires',
  'objective',
  'current',
] as const;
const SELECTORS = ['column', 'field', 'pattern'] as const;

function without(fields: Fields, names: readonly string[]): Fields {
  const dropped = names.map(foldName);
  return Object.fromEntries(Object.entries(fields).filter(([name]) => !dropped.includes(foldName(name))));
}

function flagOf(field: string): string {
  return `--${field.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** The draft with the flags in place of its own fields. Errors in those then name the flag. */
export function applyFlags(draft: Draft, flags: ScenarioFlags, cwd: string): Draft {
  let fields = draft.fields;
  const warnings = [...draft.warnings];
  const places = new Map<string, string>();
  const override = (field: string, value: unknown, flag?: string): void => {
    fields = { ...without(fields, [field]), [field]: value };
    if (flag !== undefined) places.set(field, flag);
  };

  if (flags.sizes !== undefined) {
    warnings.push(...checkCommas(flags.sizes, '--sizes'));
    const sizes = splitNumbers(flags.sizes);
    override('sizes', sizes, '--sizes');
    // The file's target would bring back a size that the flag leaves out.
    const target = fieldOf(fields, 'target');
    if (target !== undefined && target !== null) {
      const decisive = parseCount(target, draft.placeOf(['target']));
      if (!sizes.some((size) => parseCount(size, '--sizes') === decisive)) fields = without(fields, ['target']);
    }
  }
  for (const field of PLAIN) if (flags[field] !== undefined) override(field, flags[field], flagOf(field));
  if (flags.ops !== undefined) {
    fields = without(fields, ['phases']);
    override('operations', flags.ops, '--ops');
  }

  if (flags.keysFile !== undefined) {
    if (flags.keys !== undefined) {
      throw new InputError('--keys: a key file brings its own keys. Drop --keys, and give their type with --as.');
    }
    override('keys', { file: flags.keysFile && resolvePath(cwd, flags.keysFile) }, '--keys-file');
  }
  const details = [...SELECTORS, 'as' as const].filter((detail) => flags[detail] !== undefined);
  if (details.length > 0) {
    const keyFile = fieldOf(fields, 'keys');
    if (!isFields(keyFile)) {
      throw new InputError(`--${details[0]}: there is no key file to apply it to. Name one with --keys-file.`);
    }
    const replaced = details.some((detail) => detail !== 'as') ? [...SELECTORS, ...details] : details;
    override('keys', {
      ...without(keyFile, replaced),
      ...Object.fromEntries(details.map((detail) => [detail, flags[detail]])),
    });
    for (const detail of details) places.set(`keys.${detail}`, `--${detail}`);
  }

  return {
    ...draft,
    fields,
    warnings,
    placeOf: (path) => places.get(path.slice(0, 2).join('.')) ?? places.get(String(path[0])) ?? draft.placeOf(path),
  };
}

/** A scenario that has no file. */
export function draftFromFlags(flags: ScenarioFlags, cwd: string): Draft {
  if (flags.ops === undefined) {
    throw new InputError('--kind: the operations are missing. Add their weights, such as --ops get=80,set=20.');
  }
  const empty: Draft = {
    fields: {},
    placeOf: ([field = 'kind']) => (field === 'candidates' ? '--candidate' : flagOf(String(field))),
    folder: cwd,
    defaultName: null,
    warnings: [],
  };
  return applyFlags(empty, flags, cwd);
}
