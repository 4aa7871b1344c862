// The folder that keeps rewritten files between runs. What is in it gets run, so it lies in the user's own cache.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const KEPT_MS = 14 * 24 * 3600 * 1000;
const REWRITER = fileURLToPath(new URL('./rewrite/', import.meta.url));

/** Null if there is nowhere to write. Each version of the rewriter has a folder, which is thrown away when it is old. */
export function rewriteCache(): string | null {
  try {
    const hash = createHash('sha1').update(readFileSync(join(REWRITER, '../protocol.cjs')));
    for (const name of readdirSync(REWRITER).filter((each) => each.endsWith('.cjs')))
      hash.update(readFileSync(join(REWRITER, name)));
    const root = join(
      process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || join(homedir(), '.cache'),
      'container-advisor',
      'rewrites',
    );
    for (const name of existsSync(root) ? readdirSync(root) : []) {
      const { birthtimeMs, mtimeMs } = statSync(join(root, name));
      if (Date.now() - (birthtimeMs || mtimeMs) > KEPT_MS) rmSync(join(root, name), { recursive: true, force: true });
    }
    const folder = join(root, hash.digest('hex').slice(0, 12));
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    return folder;
  } catch {
    return null;
  }
}
