import { basename, dirname } from 'node:path';
import { InputError } from '../base/errors.js';
import { printable, quote } from '../base/quote.js';
import type { KindName } from '../kinds/kinds.js';
import { BUILTIN_FOLDER, findScenarioFiles, scenariosIn, stemOf } from './discover.js';
import { readDraft } from './document.js';
import { type Draft, isFields, type Path, shownPath } from './draft.js';
import { applyFlags, draftFromFlags } from './flags.js';
import type { ScenarioFlags, ScenarioInput } from './input.js';
import { resolveScenario } from './resolve.js';
import type { Scenario } from './scenario.js';
import { validate } from './schema.js';

export interface BuiltinScenario {
  readonly name: string;
  readonly kind: KindName;
  readonly description: string;
}

/**
 * The scenarios that `names` stand for, each a file, a folder or a built-in's name, with the flags applied.
 * With no names: the one that the flags describe if they give a kind, else `./scenarios`, else the built-ins.
 */
export function loadScenarios(
  names: readonly string[],
  overrides: ScenarioFlags,
  cwd: string,
  builtinFolder: string = BUILTIN_FOLDER,
): Scenario[] {
  if (names.length === 0 && overrides.kind !== undefined) return [resolveScenario(draftFromFlags(overrides, cwd), cwd)];
  const files = findScenarioFiles(names, cwd, builtinFolder);
  if (files.length > 1 && overrides.name !== undefined) {
    throw new InputError(`--name: ${files.length} scenarios cannot share one name. Run one of them, or drop --name.`);
  }
  const owners = new Map<string, string>();
  return files.map((path) => {
    const shown = dirname(path) === builtinFolder ? basename(path) : shownPath(path, cwd);
    const draft = applyFlags(readDraft(path, shown), overrides, cwd);
    let scenario: Scenario;
    try {
      scenario = resolveScenario(draft, cwd);
    } catch (error) {
      if (!(error instanceof InputError) || files.length === 1 || !error.message.startsWith('--')) throw error;
      const hint = names.length === 0 ? '; to describe a new one, add --kind' : '';
      throw new InputError(`${error.message} (The flag was applied to ${shown}${hint}.)`);
    }
    const owner = owners.get(scenario.name.toLowerCase());
    if (owner !== undefined) {
      throw new InputError(
        `${draft.placeOf(['name'])}: the name ${quote(scenario.name)} is taken by ${owner}, and reports tell ` +
          'scenarios apart by name. Give one of them another "name".',
      );
    }
    owners.set(scenario.name.toLowerCase(), shown);
    return scenario;
  });
}

function placeInObject(path: Path): string {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`));
  return printable(`scenario${steps.join('')}`);
}

/** Validates a scenario that a program wrote. Its paths are relative to `cwd`. */
export function scenarioFromObject(input: ScenarioInput, cwd: string): Scenario {
  const fields: unknown = input;
  if (!isFields(fields)) {
    throw new InputError(`scenario: ${quote(fields)} is not a scenario. Pass an object with a kind and operations.`);
  }
  const draft: Draft = { fields, placeOf: placeInObject, folder: cwd, defaultName: null, warnings: [] };
  return resolveScenario(draft, cwd);
}

export function listBuiltinScenarios(builtinFolder: string = BUILTIN_FOLDER): BuiltinScenario[] {
  return scenariosIn(builtinFolder, builtinFolder).map((path) => {
    const { kind, description = '' } = validate(readDraft(path, basename(path)));
    return { name: stemOf(path), kind, description };
  });
}
