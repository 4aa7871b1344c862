import { InputError } from '../model/errors.js';
import type { DocumentHeader } from '../model/report.js';
import { checkDestination, saveDocument } from '../report/save.js';
import { shownPath } from '../scenario/draft.js';
import { tell } from './output.js';

export interface OutputFlags {
  readonly format?: string;
  readonly out?: string;
  readonly save?: boolean;
}

/** Checks now that the document can be saved, and gives the function that saves it and says where. */
export function saverFor({ out, save = true }: OutputFlags, cwd: string): (document: DocumentHeader<string>) => void {
  if (!save && out !== undefined) throw new InputError('--out and --no-save contradict each other. Drop one of them.');
  if (!save) return () => {};
  checkDestination(out, cwd);
  return (document) => {
    const { file, earlier } = saveDocument(document, out, cwd);
    tell(
      `Saved ${shownPath(file, cwd)}${earlier === null ? '' : ` (the report that was there is now ${shownPath(earlier, cwd)})`}`,
    );
  };
}
