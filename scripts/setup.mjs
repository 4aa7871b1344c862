// Installs the workspace and builds it, with only Node and npm present. All output goes to stderr,
// so that `npm start -s -- run --format json` leaves stdout to the advisor.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
const stampFile = join(root, 'node_modules', '.installed-lockfile');
const stamp = createHash('sha256')
  .update(readFileSync(join(root, 'pnpm-lock.yaml')))
  .digest('hex');

if (!existsSync(stampFile) || readFileSync(stampFile, 'utf8') !== stamp) {
  // npm hands its own flags down as npm_config_*; a nested npx must not inherit those of `npm pack`.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_config_(dry_run|json|prefix|local_prefix)$/i.test(name)),
  );
  const install = spawnSync('npx --yes pnpm@12.30.1 install --frozen-lockfile --ignore-scripts', {
    cwd: root,
    env,
    shell: true,
    stdio: ['inherit', 2, 2],
  });
  if (install.status !== 0) process.exit(install.status ?? 1);
  writeFileSync(stampFile, stamp);
}
await import('./build.mjs');
