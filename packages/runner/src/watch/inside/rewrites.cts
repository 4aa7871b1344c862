// Rewritten files, kept between runs and shared between processes: parsing is most of what a short run costs.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { threadId } from 'node:worker_threads';
import type { Edits, Source } from '../rewrite/rewrite.cjs';

const { readFileSync, renameSync, writeFileSync } = fs;

export interface Rewrite {
  readonly edits: Edits;
  /** The `Facts`, as JSON. Only the recorder reads them. */
  readonly facts: string;
}

export function keyOf({ code, isModule, marksLiterals }: Source): string {
  return createHash('sha1').update(`${isModule} ${marksLiterals} `).update(code).digest('hex');
}

/** Throws if the source cannot be parsed. With no folder, or one that cannot be used, nothing is kept. */
export function rewriteOf(source: Source, key: string, folder: string | null): Rewrite {
  const path = folder === null ? null : join(folder, key);
  try {
    const [edits, facts, end] = readFileSync(path!, 'utf8').split('\n');
    if (end === '') return { edits: JSON.parse(edits), facts };
  } catch {
    // It is new.
  }
  const { rewrite } = require('../rewrite/rewrite.cjs') as typeof import('../rewrite/rewrite.cjs');
  const made = rewrite(source);
  const facts = JSON.stringify(made.facts);
  try {
    if (path !== null) {
      const draft = `${path}.${process.pid}-${threadId}`;
      writeFileSync(draft, `${JSON.stringify(made.edits)}\n${facts}\n`);
      renameSync(draft, path);
    }
  } catch {
    // It will be parsed again next time.
  }
  return { edits: made.edits, facts };
}
