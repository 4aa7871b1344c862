import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { contextIn } from '../../src/cli/context.js';
import { action } from '../../src/commands/publish/action.js';
import { project } from '../cli/project.js';
import { git, snapshot } from '../gate/repository.js';
import { cloneWithRemote, HEAD, jobEnvironment, mockGitHub } from './github.js';
import { later, ODD_NAMES, sample, sampleWith, shown } from './samples.js';

afterEach(() => vi.unstubAllEnvs());

/** Gives what the command says. */
async function publish(document, flags, env, cwd = project()) {
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  const report = join(project(), 'report.json');
  if (document) writeFileSync(report, JSON.stringify(document));
  const said = [];
  const context = { ...contextIn(cwd), tell: (text) => said.push(text), exitOnSignals() {} };
  expect(await action({ report, ...flags }, context)).toBe(0);
  return said.join('\n');
}

describe('the comment', () => {
  const comment = (hub, document, { token = 'write', commentId = '', ...env } = {}) =>
    publish(document, { comment: true, commentId }, { ...jobEnvironment(hub), GITHUB_TOKEN: token, ...env });

  it.each(['write', 'personal'])(
    'is one for each id, rewritten with the token "%s", past many others',
    async (token) => {
      const hub = await mockGitHub();
      const user = { login: 'someone', type: 'User' };
      hub.comments = Array.from({ length: 130 }, (_, id) => ({ id, user, body: 'Hello' }));
      expect(await comment(hub, sample('comparison'), { token })).toBe('Wrote a comment on pull request 7.');
      const pasted = hub.comments[130].body;
      hub.comments[0].body = pasted;
      const odd = sampleWith('comparison', `@someone ${ODD_NAMES.join(' ')}`);
      expect(await comment(hub, odd, { token })).toBe('Updated the comment on pull request 7.');
      await comment(hub, sample('bench'), { token, commentId: '--> <b>' });
      expect(hub.comments.map(({ body }) => body).slice(130)).toEqual([
        expect.stringContaining(`-->\n\n${shown(odd, 'markdown')}\n<sub>For ${HEAD}.`),
        expect.stringMatching(/^<!-- container-advisor \w+ -->\n\n## Benchmarks/),
      ]);
      expect(hub.comments[130].body).not.toContain('@someone');
      expect(hub.comments[0].body).toBe(pasted);
    },
  );

  it('takes down an old verdict when there is no report, and leaves a newer commit’s alone', async () => {
    const hub = await mockGitHub();
    await comment(hub, sample('comparison'));
    await comment(hub, null);
    hub.head = 'b'.repeat(40);
    expect(await comment(hub, sample('comparison'))).toContain('has a newer commit');
    expect(hub.comments).toMatchObject([{ body: expect.stringContaining('## No result') }]);
  });

  it('is done without on a read-only token, and outside a pull request', async () => {
    const hub = await mockGitHub();
    expect(await comment(hub, sample('comparison'), jobEnvironment(hub, 'push'))).toContain('not a pull request');
    expect(hub.requests).toEqual([]);
    expect(await comment(hub, sample('comparison'), { token: 'read' })).toContain('fork’s token is read-only');
    expect(hub.comments).toEqual([]);
  });

  it('names what is wrong', async () => {
    const hub = await mockGitHub();
    await expect(comment(hub, sample('bench'), { token: '' })).rejects.toThrow(
      'GITHUB_TOKEN is not set. Give the step',
    );
    hub.isDown = true;
    await expect(comment(hub, sample('bench'))).rejects.toThrow('pulls/7 failed (502 Server Error)');
  });
});

describe('the history branch', () => {
  const keep = (hub, cwd, document, flags = {}, event = 'push') =>
    publish(document, { history: 'kept', ...flags }, { ...jobEnvironment(hub, event), GITHUB_TOKEN: 'read' }, cwd);
  const bench = (hour, steps) => later('bench', hour, ({ benchmarks: [parse] }) => Object.assign(parse, { steps }));

  it('gets every report of jobs that push at once, and each once, while the clone stays as it was', async () => {
    const [hub, { cwd, remote, filesOn }] = [await mockGitHub(), cloneWithRemote()];
    const before = snapshot(cwd);
    await Promise.all([0, 1, 2].map((hour) => keep(hub, cwd, bench(hour, hour === 2 ? 10 : 5))));
    expect(await keep(hub, cwd, bench(1, 5))).toContain('has this report already');
    expect(filesOn('kept')).toEqual([
      'container-advisor/README.md',
      'container-advisor/index.html',
      ...[0, 1, 2].map(
        (hour) => `container-advisor/reports/2027-01-01T0${hour}-00-00-000Z-c00000${hour}00000-bench.json`,
      ),
    ]);
    expect(git(remote, 'show', 'kept:container-advisor/README.md')).toMatch(
      /^## What changed.*parse takes 2x the steps/s,
    );
    expect(snapshot(cwd)).toEqual(before);
  });

  it('keeps what else the branch holds', async () => {
    const [hub, { cwd, filesOn }] = [await mockGitHub(), cloneWithRemote({ 'index.html': 'A site' })];
    git(cwd, 'push', 'origin', 'HEAD:refs/heads/kept');
    await keep(hub, cwd, bench(0, 5), { historyFolder: 'dist/a b' });
    expect(filesOn('kept')).toEqual(expect.arrayContaining(['index.html', 'dist/a b/index.html']));
  });

  it('is done without in a pull request, and on a read-only token', async () => {
    const [hub, { cwd, remote }] = [await mockGitHub(), cloneWithRemote()];
    expect(await keep(hub, cwd, bench(0, 5), {}, 'pull_request')).toContain('not merged yet');
    expect(git(remote, 'for-each-ref')).toBe('');
    git(cwd, 'remote', 'set-url', 'origin', `${hub.url}/o/r`);
    expect(await keep(hub, cwd, bench(0, 5))).toContain('the token is read-only');
    expect(hub.requests[0].authorization).toBe(`Basic ${btoa('x-access-token:read')}`);
  });

  it('refuses a bad branch, folder or report', async () => {
    const [hub, { cwd, remote }] = [await mockGitHub(), cloneWithRemote()];
    const current = git(cwd, 'branch', '--show-current').trim();
    await expect(keep(hub, cwd, bench(0, 5), { history: 'a:b' })).rejects.toThrow('not a name for a branch');
    await expect(keep(hub, cwd, bench(0, 5), { history: current })).rejects.toThrow('the branch that was measured');
    await expect(keep(hub, cwd, bench(0, 5), { historyFolder: '../x' })).rejects.toThrow('not a folder on the branch');
    await expect(keep(hub, cwd, sample('comparison'))).rejects.toThrow('a comparison makes no history');
    await expect(keep(hub, project(), bench(0, 5))).rejects.toThrow('no git remote "origin"');
    expect(git(remote, 'for-each-ref')).toBe('');
  });
});
