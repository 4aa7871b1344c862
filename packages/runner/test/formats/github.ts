// GitHub on this machine: its API on the loopback address, a bare repository as the remote, and a runner of steps.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll } from 'vitest';
import { environmentOutsideGit } from '../../src/system/git.js';
import { project } from '../cli/project.js';
import { git, repository } from '../gate/repository.js';

export const HEAD = 'a'.repeat(40);
export const BOT = { login: 'github-actions[bot]', type: 'Bot' };

const servers = [];
afterAll(() => servers.map((server) => server.close().closeAllConnections()));

/** Pull request 7 of o/r. The token "write" may comment, "personal" is a person's, and any other only reads. */
export async function mockGitHub() {
  const hub = { comments: [], requests: [], head: HEAD, isDown: false, url: '' };
  const answer = (method, { pathname, searchParams }, token, body) => {
    const user = token === 'personal' ? { login: 'me', type: 'User' } : BOT;
    const forbidden = [403, { message: 'Resource not accessible by integration' }];
    if (hub.isDown) return [502, { message: 'Server Error' }];
    // Git may read an empty repository here, and not push to it.
    if (searchParams.has('service')) return searchParams.get('service') === 'git-upload-pack' ? [200] : forbidden;
    if (pathname === '/o/r/HEAD') return [404];
    if (method === 'GET' && pathname === '/user') return user === BOT ? forbidden : [200, user];
    if (method === 'GET' && pathname === '/repos/o/r/pulls/7') return [200, { number: 7, head: { sha: hub.head } }];
    const [isList, id] = [
      pathname === '/repos/o/r/issues/7/comments',
      /^\/repos\/o\/r\/issues\/comments\/(\d+)$/.exec(pathname)?.[1],
    ];
    if (method === 'GET' && isList) {
      const [size, page] = [searchParams.get('per_page') ?? 30, searchParams.get('page') ?? 1].map(Number);
      return [200, hub.comments.slice(size * (page - 1), size * page)];
    }
    if (token !== 'write' && token !== 'personal') return forbidden;
    if (body.length > 65_536) return [422, { message: 'Body is too long' }];
    if (method === 'POST' && isList)
      return [201, hub.comments[hub.comments.push({ id: hub.comments.length, user, body }) - 1]];
    return method === 'PATCH' && id
      ? [200, Object.assign(hub.comments[id], { body })]
      : [404, { message: 'Not Found' }];
  };
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    const { body } = JSON.parse((await text(request)) || '{}');
    hub.requests.push({ method, url, authorization: headers.authorization });
    const [status, value] = answer(method, new URL(url, hub.url), headers.authorization?.replace('Bearer ', ''), body);
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(value));
  }).listen(0, '127.0.0.1');
  servers.push(server);
  await once(server, 'listening');
  hub.url = `http://127.0.0.1:${server.address().port}`;
  return hub;
}

/** All the variables of a job that the product reads, so that none comes from the CI that runs these tests. */
export function jobEnvironment(hub, event = 'pull_request') {
  const payload = event === 'pull_request' ? { pull_request: { number: 7, head: { sha: HEAD } } } : {};
  const temp = project({ 'event.json': JSON.stringify(payload), summary: '' });
  return {
    GITHUB_API_URL: hub.url,
    GITHUB_SERVER_URL: hub.url,
    GITHUB_REPOSITORY: 'o/r',
    GITHUB_RUN_ID: '1',
    GITHUB_WORKFLOW: 'workflow',
    GITHUB_JOB: 'job',
    GITHUB_EVENT_NAME: event,
    GITHUB_EVENT_PATH: join(temp, 'event.json'),
    GITHUB_STEP_SUMMARY: join(temp, 'summary'),
    GITHUB_TOKEN: '',
    RUNNER_TEMP: temp,
    no_proxy: '127.0.0.1',
  };
}

export function cloneWithRemote(files = {}) {
  const [cwd, remote] = [repository(files), project()];
  git(remote, 'init', '--bare');
  git(cwd, 'remote', 'add', 'origin', remote);
  return {
    cwd,
    remote,
    filesOn: (branch) => git(remote, 'ls-tree', '-r', '--name-only', '-z', branch).split('\0').slice(0, -1),
  };
}

/** Runs the steps that have a script, as GitHub's runner does. `values` are those of the expressions. */
export async function runSteps(steps, cwd, env, values) {
  const known = { ...values };
  const filled = (value) => String(value).replace(/\$\{\{ (\S+) }}/g, (_, name) => known[name] ?? '');
  const result = { status: 0, stdout: '', stderr: '', outputs: {} };
  for (const step of steps.filter(({ run }) => run)) {
    const needed = /(\S+) != ''/.exec(step.if ?? '')?.[1];
    if ((result.status !== 0 && !step.if?.includes('!cancelled()')) || (needed && !known[needed])) continue;
    const temp = project({ output: '', 'step.sh': step.run });
    const own = Object.fromEntries(Object.entries(step.env ?? {}).map(([name, value]) => [name, filled(value)]));
    const child = spawn('bash', ['--noprofile', '--norc', '-eo', 'pipefail', join(temp, 'step.sh')], {
      cwd,
      env: { ...environmentOutsideGit(), ...env, ...own, GITHUB_OUTPUT: join(temp, 'output') },
    });
    const [stdout, stderr, [status]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, 'close'),
    ]);
    result.stdout += stdout;
    result.stderr += stderr;
    if (!step['continue-on-error']) result.status ||= status;
    for (const [, name, value] of readFileSync(join(temp, 'output'), 'utf8').matchAll(/^(.+?)=(.*)$/gm)) {
      known[`steps.${step.id}.outputs.${name}`] = value;
      result.outputs[name] = value;
    }
  }
  return { ...result, summary: readFileSync(env.GITHUB_STEP_SUMMARY, 'utf8') };
}
