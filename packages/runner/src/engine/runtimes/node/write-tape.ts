import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { serialize } from 'node:v8';
import { InputError, messageOf } from '../../../base/errors.js';
import { generateTape, TooMuchWork } from '../../../kinds/generate.js';
import type { Tape } from '../../../kinds/tape/tape.js';
import type { Workload } from '../../../kinds/workload.js';
import type { TapeFile } from '../../tapes.js';
import { pack } from '../../worker/packing.js';

/** Identifies the operations. The keys themselves stay out of it, since a short key could be guessed from its hash. */
function digestOf({ kind, keyType, isOrdered, codes, a, b, segmentEnds }: Tape, workload: Workload): string {
  const hash = createHash('sha256').update(`${kind} ${keyType} ${isOrdered}`);
  // A field at its default adds nothing, so that reports from before it existed can still be compared.
  const { values, ttl, freshKeys, trace } = workload;
  if (values !== 'int' || ttl !== null || freshKeys !== (trace !== null && keyType === 'string'))
    hash.update(` ${values} ${ttl} ${freshKeys}`);
  for (const column of [codes, a, b, segmentEnds]) hash.update(column);
  return hash.digest('hex');
}

/** Generates a tape and saves it. Gives null when the workload is too much even for the reference model. */
export function writeTape(workload: Workload, size: number, seed: number, file: string): TapeFile | null {
  let tape: Tape;
  try {
    tape = generateTape(workload, size, seed);
  } catch (error) {
    if (error instanceof TooMuchWork) return null;
    throw error;
  }
  try {
    writeFileSync(file, (file.endsWith('.v8') ? serialize : pack)(tape));
  } catch (error) {
    throw new InputError(
      `Cannot write the workload (${messageOf(error)}). Free some space, or set TMPDIR to another folder.`,
    );
  }
  const isCheckable = tape.checksums.some((checksum) => checksum !== 0);
  return { file, hitRate: tape.hitRate, isCheckable, digest: digestOf(tape, workload) };
}
