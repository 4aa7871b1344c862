// A history on a branch of its own. All the work is done in a scratch repository, and the user's is only read.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { join, posix, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '../../base/errors.js';
import { quote } from '../../base/quote.js';
import { collectReports, withHistories } from '../../documents/collect.js';
import { git as askGit } from '../../documents/header.js';
import type { Tracked } from '../../documents/history.js';
import { environmentOutsideGit } from '../../system/git.js';
import { type Ending, runProgram } from '../../system/program.js';
import { Scratch } from '../../system/scratch.js';
import type { Context, Shown } from '../command.js';

export interface Destination {
  readonly branch: string;
  readonly folder: string;
}

/** Shards and jobs push at the same time, and one of them wins each round. */
const MOST_ATTEMPTS = 12;
const DENIED = /returned error: 403|permission to .* denied|write access .* not granted|not allowed to (push|upload)/i;

function checkDestination({ branch, folder }: Destination, cwd: string): void {
  if (askGit(cwd, ['check-ref-format', `refs/heads/${branch}`]) === null)
    throw new InputError(`--history: ${quote(branch)} is not a name for a branch. Try "benchmarks".`);
  if (askGit(cwd, ['branch', '--show-current']) === branch)
    throw new InputError(
      `--history: ${quote(branch)} is the branch that was measured. Name another, such as "benchmarks".`,
    );
  if (/^[\\/]|:|(^|[\\/])\.(\.|git)($|[\\/])/i.test(folder))
    throw new InputError(`--history-folder: ${quote(folder)} is not a folder on the branch. Try "container-advisor".`);
}

function originOf(cwd: string): string {
  const [root, url] = [
    askGit(cwd, ['rev-parse', '--show-toplevel']),
    askGit(cwd, ['remote', 'get-url', '--push', 'origin']),
  ];
  if (root === null || url === null)
    throw new InputError('--history: there is no git remote "origin" here. Run publish in a clone of the project.');
  return existsSync(resolve(root, url)) ? resolve(root, url) : url;
}

/** Settings go through the environment, where no list of processes shows the token. */
function gitEnvironment(origin: string): NodeJS.ProcessEnv {
  const { GITHUB_SERVER_URL: server, GITHUB_TOKEN: token } = process.env;
  const credentials = Buffer.from(`x-access-token:${token}`).toString('base64');
  const settings = Object.entries({
    'remote.origin.url': origin,
    'user.name': 'container-advisor',
    'user.email': 'container-advisor@invalid',
    'commit.gpgSign': 'false',
    'core.hooksPath': devNull,
    'core.symlinks': 'false',
    'gc.auto': '0',
    ...(server && token && { [`http.${server}/.extraHeader`]: `Authorization: Basic ${credentials}` }),
  });
  const first = Number(process.env.GIT_CONFIG_COUNT) || 0;
  const env: NodeJS.ProcessEnv = { ...environmentOutsideGit(), LC_ALL: 'C', GIT_TERMINAL_PROMPT: '0' };
  for (const [i, [key, value]] of settings.entries())
    Object.assign(env, { [`GIT_CONFIG_KEY_${first + i}`]: key, [`GIT_CONFIG_VALUE_${first + i}`]: value });
  return { ...env, GIT_CONFIG_COUNT: String(first + settings.length) };
}

/** Adds the document to a folder, and draws all that are there. */
function writeHistory(document: Tracked, folder: string, { cwd, render, tell }: Context): Shown {
  const { createdAt, environment, type, shard } = document;
  const name = [createdAt, environment.commit?.slice(0, 12) ?? [], type, shard?.index ?? []].flat().join('-');
  const reports = join(folder, 'reports');
  mkdirSync(reports, { recursive: true });
  writeFileSync(join(reports, `${name.replace(/\W/g, '-')}.json`), render([document], 'json'));
  const shown = withHistories(collectReports([reports], cwd, tell));
  writeFileSync(join(folder, 'README.md'), render(shown, 'markdown'));
  writeFileSync(join(folder, 'index.html'), render(shown, 'html'));
  return shown;
}

/** Gives a sentence that says what was done. It never forces a push. */
export async function addToBranch(document: Tracked, destination: Destination, context: Context): Promise<string> {
  const { branch, folder } = destination;
  const env = gitEnvironment(originOf(context.cwd));
  checkDestination(destination, context.cwd);
  const ref = `refs/heads/${branch}`;
  const scratch = new Scratch();
  const attempt = (...args: string[]): Promise<Ending> => runProgram('git', args, { cwd: scratch.folder, env });
  const problem = (verb: string, { failure, log }: Ending): InputError =>
    new InputError(`--history: git ${verb} failed for the branch ${quote(branch)} (${failure}):\n${log}`);
  const git = async (...args: string[]): Promise<string> => {
    const ending = await attempt(...args);
    if (ending.failure !== null) throw problem(args[0], ending);
    return ending.stdout;
  };
  const remoteTip = async (): Promise<string | undefined> =>
    (await git('ls-remote', 'origin', ref)).split('\n').find((line) => line.endsWith(`\t${ref}`));
  try {
    await git('init', '--quiet');
    let tip = await remoteTip();
    for (let attempts = 1; ; attempts++) {
      if (tip !== undefined) {
        await git('fetch', '--quiet', '--depth=1', '--no-tags', 'origin', ref);
        await git('reset', '--quiet', '--hard', 'FETCH_HEAD');
      }
      const shown = writeHistory(document, join(scratch.folder, folder), context);
      await git('add', '--all', '--force');
      if ((await git('status', '--porcelain')) === '') return `The branch ${quote(branch)} has this report already.`;
      const commit = document.environment.commit?.slice(0, 12).replace(/\W/g, '');
      await git(
        'commit',
        '--quiet',
        '--message',
        `Add a ${document.type} report${commit ? ` of ${commit}` : ''} [skip ci]`,
      );
      const push = await attempt('push', '--quiet', 'origin', `HEAD:${ref}`);
      if (push.failure === null) {
        context.addToStepSummary(shown);
        return `Added the report to the branch ${quote(branch)}. Its history is in ${posix.join(folder, 'index.html')} there.`;
      }
      if (DENIED.test(push.log))
        return 'The history was left as it is, as the token is read-only. To keep one, give the job "contents: write".';
      await sleep(Math.random() * 200 * attempts);
      const seen = tip;
      tip = await remoteTip();
      if (tip === seen || attempts === MOST_ATTEMPTS) throw problem('push', push);
    }
  } finally {
    scratch.close();
  }
}
