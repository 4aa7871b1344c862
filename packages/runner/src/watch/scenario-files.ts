// A finding as a scenario file, with the candidates that it needs beside it. What is measured is what `--emit` saves.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import type { Place } from '../documents/recording.js';
import type { Idiom, Trial } from './idioms.js';
import { STAND_INS } from './stand-ins.js';

/** An idiom whose cures can be measured. */
export type Tried = Idiom & { readonly trial: Trial };

export interface ScenarioPlan {
  readonly idiom: Tried;
  readonly place: Place;
  readonly size: number;
}

/** Two significant digits, within what can be measured in a moment. */
export function trialSize({ trial }: Tried, size: number): number {
  return Math.min(trial.largest, Number(size.toPrecision(2)));
}

export function candidatesOf({ trial, cures }: Tried): string[] {
  return [trial.current, ...cures.map(({ candidate }) => candidate!)];
}

export function scenarioName({ idiom, place }: ScenarioPlan): string {
  const folders = place.file
    .split('node_modules/')
    .at(-1)!
    .replace(/\.\w+$/, '')
    .split('/');
  const words = [...folders.slice(-2), place.line, idiom.pattern].join('-');
  return words.replace(/[^\w-]+/g, '-').replace(/^-+/, '');
}

/** Never replaces a file that differs, since the user may have edited it: the new one takes a number. */
function saveAnew(folder: string, stem: string, extension: string, text: string): string {
  for (let number = 1; ; number++) {
    const name = `${stem}${number > 1 ? `-${number}` : ''}${extension}`;
    const path = join(folder, name);
    if (!existsSync(path)) writeFileSync(path, text, { flag: 'wx' });
    else if (readFileSync(path, 'utf8') !== text) continue;
    return name;
  }
}

/** Gives the scenario file's path. */
export function writeScenario(folder: string, plan: ScenarioPlan): string {
  const { idiom, place, size } = plan;
  const { kind, keys, access, hitRate, operations, current } = idiom.trial;
  mkdirSync(folder, { recursive: true });
  const modules = candidatesOf(idiom)
    .filter((id) => id in STAND_INS)
    .map((id) => `./${saveAnew(folder, id.toLowerCase().replace(':', '-'), '.mjs', STAND_INS[id])}`);
  const text = stringify({
    description: `What ${place.file}:${place.line} was seen to do`,
    ...{ kind, keys, access, hitRate, sizes: [size], operations, current },
    candidates: modules.length > 0 ? modules : undefined,
  });
  return join(folder, saveAnew(folder, scenarioName(plan), '.yaml', text));
}
