import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const read = (path: string) => readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');
const root = JSON.parse(read('package.json'));
const runner = JSON.parse(read('packages/runner/package.json'));

// An install from a git URL gets the root's manifest, and one from a tarball the runner's.
test.for(['bin', 'exports'])('the root’s %s lead to the runner’s', (field) => {
  const fromRoot = JSON.stringify(runner[field]).replaceAll(':"./', ':"./packages/runner/');
  expect(root[field]).toEqual(JSON.parse(fromRoot));
});

// `moduleResolution: node10` does not read `exports`.
test.for([root, runner])('typesVersions leads to the types that require gets', ({ typesVersions, exports }) => {
  expect(typesVersions).toEqual({ '*': { containers: [exports['./containers'].require.types] } });
});

test.for(['name', 'version', 'engines', 'dependencies', 'peerDependencies'])(
  'the root has the runner’s %s',
  (field) => {
    expect(root[field]).toEqual(runner[field]);
  },
);

test('the lockfile names no host, so that it installs from any registry', () => {
  expect(read('pnpm-lock.yaml').match(/tarball:.*|^(?!.*deprecated:).*https?:\/\/.*/gm)).toBeNull();
});
