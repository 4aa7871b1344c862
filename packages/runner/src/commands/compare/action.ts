import { resolve } from 'node:path';
import { InputError } from '../../base/errors.js';
import { printable } from '../../base/quote.js';
import { readDocument } from '../../documents/read.js';
import type { Context } from '../command.js';
import { gateAction } from '../gate.js';
import type { CompareFlags } from './command.js';
import { compareDocuments, type Saved } from './compare.js';

function savedAt(path: string): Saved {
  const document = readDocument(resolve(path), path);
  if (document.type === 'run' || document.type === 'complexity' || document.type === 'bench')
    return { label: path, document };
  throw new InputError(
    `${printable(path)}: a ${document.type} cannot be compared. Give a report of run, complexity or bench.`,
  );
}

export function action(flags: CompareFlags, context: Context): Promise<number> {
  return gateAction(flags, context, async (options) =>
    compareDocuments(savedAt(flags.base), savedAt(flags.head), options),
  );
}
