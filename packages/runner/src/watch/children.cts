// The recorder gets into a process through NODE_OPTIONS, which two of Node's flags do not go with. Both the launcher
// and every watched process that starts another mend the environment here. No regular expression is used, as this
// runs in the program's own realm.
import childProcess from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseEnv } from 'node:util';
import { UNWATCHED_FILE } from './protocol.cjs';

export const PRELOAD_FLAG: string = `--require "${join(__dirname, 'preload.cjs').replaceAll('\\', '\\\\').replaceAll('"', '\\"')}"`;

function optionsInEnvFiles(words: readonly string[], cwd: string): string {
  let options = '';
  words.forEach((word, i) => {
    const [flag, path = words[i + 1]] = word.split('=');
    if (flag !== '--env-file' && flag !== '--env-file-if-exists') return;
    try {
      const values = parseEnv(readFileSync(resolve(cwd, path), 'utf8')) as NodeJS.Dict<string>;
      options = values.NODE_OPTIONS ?? options;
    } catch {
      // Node itself says what is wrong with the file.
    }
  });
  return options;
}

/** The NODE_OPTIONS for a command, given those that it would get, with ours among them. */
export function nodeOptionsFor(command: readonly unknown[], options: string, cwd: string, folder: string): string {
  if (!options.includes(PRELOAD_FLAG)) return options;
  const own = options.replace(PRELOAD_FLAG, '').trim();
  const given = command.filter((word) => typeof word === 'string');
  // Node reads NODE_OPTIONS from a file only if the environment has none. A shell's command is one word.
  const fromFiles =
    own === '' ? optionsInEnvFiles(given, cwd) || optionsInEnvFiles(given.join(' ').split(' '), cwd) : '';
  const words = [...given, own, fromFiles].join(' ').split(' ');
  if (!words.includes('--permission') && !words.includes('--experimental-permission'))
    return `${options} ${fromFiles}`.trim();
  // Such a process may not read the recorder, and would die of trying.
  writeFileSync(join(folder, UNWATCHED_FILE), '');
  return own || fromFiles;
}

export function hookChildren(folder: string): void {
  const PREFIX = 'NODE_OPTIONS=';
  type Spawn = { args?: string[]; cwd?: string; envPairs?: string[] };
  const prototype = childProcess.ChildProcess.prototype as unknown as { spawn(options: Spawn): unknown };
  prototype.spawn = new Proxy(prototype.spawn, {
    apply: (target, self, args: [Spawn]): unknown => {
      const { args: words = [], cwd, envPairs = [] } = args[0] ?? {};
      const at = envPairs.findIndex((pair) => pair.startsWith(PREFIX));
      if (at >= 0) envPairs[at] = PREFIX + nodeOptionsFor(words, envPairs[at].slice(PREFIX.length), cwd ?? '', folder);
      return Reflect.apply(target, self, args);
    },
  });
  for (const name of ['spawnSync', 'execSync', 'execFileSync'] as const) {
    const apply = (target: () => unknown, self: unknown, args: unknown[]): unknown => {
      const words = args.filter((each) => typeof each === 'string' || Array.isArray(each));
      const options = args.find((each) => each && !words.includes(each as string)) as childProcess.SpawnOptions;
      const env = options?.env ?? process.env;
      const before = env.NODE_OPTIONS ?? '';
      const NODE_OPTIONS = nodeOptionsFor(words.flat(), before, String(options?.cwd ?? ''), folder);
      const mended = NODE_OPTIONS === before ? args : [...words, { ...options, env: { ...env, NODE_OPTIONS } }];
      return Reflect.apply(target, self, mended);
    };
    Reflect.set(childProcess, name, new Proxy(childProcess[name] as () => unknown, { apply }));
  }
}
