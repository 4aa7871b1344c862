import { extname } from 'node:path';
import { InputError } from '../base/errors.js';
import { quote } from '../base/quote.js';
import type { OutputFlags } from '../commands/flags.js';
import type { DocumentHeader } from '../documents/parts.js';
import { checkDestination, saveDocument } from '../documents/save.js';
import { shownPath } from '../scenario/draft.js';
import { tell } from './output.js';

const FORMAT_BY_EXTENSION: ReadonlyMap<string, string> = new Map([
  ['.html', 'html'],
  ['.md', 'markdown'],
  ['.csv', 'csv'],
  ['.xml', 'junit'],
]);

/** Checks now that the document can be saved, and gives the function that saves it and says where. */
export function saverFor({ out, save = true }: OutputFlags, cwd: string): (document: DocumentHeader<string>) => void {
  if (!save && out !== undefined) throw new InputError('--out and --no-save contradict each other. Drop one of them.');
  if (!save) return () => {};
  const format = FORMAT_BY_EXTENSION.get(extname(out ?? '').toLowerCase());
  if (format !== undefined) {
    throw new InputError(
      `--out saves the JSON document, and ${quote(out)} is not named like one. To write that file, use --format ${format} and redirect stdout to it with ">".`,
    );
  }
  checkDestination(out, cwd);
  return (document) => {
    const { file, earlier } = saveDocument(document, out, cwd);
    tell(
      `Saved ${shownPath(file, cwd)}${earlier === null ? '' : ` (the report that was there is now ${shownPath(earlier, cwd)})`}`,
    );
  };
}
