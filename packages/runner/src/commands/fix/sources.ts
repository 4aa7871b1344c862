// The project's source with some changes made. A change is rewritten for each state that it is made in, so that what
// it assumes is always worked out from the code that it really meets.
import { type Edit, inverseOf, offsetAfter } from './rewriter/editor.js';
import { type Patch, type Place, rewrite } from './rewriter/rewrite.js';

/** A patch, and the state that it was written for. */
export interface Change {
  readonly file: string;
  readonly patch: Patch;
  readonly base: Sources;
  /** The change as it was first written. */
  readonly first?: Change;
}

export const identityOf = (change: Change): Change => change.first ?? change;

export class Sources {
  constructor(
    /** A file's text before any change. */
    readonly original: (file: string) => string,
    readonly changes: readonly Change[] = [],
  ) {}

  /** The changed files. */
  get texts(): Map<string, string> {
    return new Map(this.changes.map(({ file, patch }) => [file, patch.patched]));
  }

  textOf(file: string): string {
    return this.texts.get(file) ?? this.original(file);
  }

  changesAt(file: string, place: Place): Change[] {
    return rewrite(this.textOf(file), file, place).map((patch) => ({ file, patch, base: this }));
  }

  /** With one more change. Null if the code that it cures is not there. */
  with(change: Change): Sources | null {
    const { file, patch, base } = change;
    const [theirs, ours] = [base, this].map(({ changes }) => changes.filter((each) => each.file === file));
    const shared = theirs.filter((each, i) => each.patch.patched === ours[i]?.patch.patched).length;
    const steps = [...undoing(theirs.slice(shared)), ...ours.slice(shared).map((each) => each.patch.edits)];
    const offset = steps.reduce(offsetAfter, patch.offset);
    const again =
      steps.length === 0
        ? patch
        : rewrite(this.textOf(file), file, { offset }).find(
            (each) => each.cure === patch.cure && each.offset === offset,
          );
    if (again === undefined) return null;
    return new Sources(this.original, [...this.changes, { file, patch: again, base: this, first: identityOf(change) }]);
  }

  /** The line that an offset was on before any change. */
  originalLine(file: string, offset: number): number {
    const before = undoing(this.changes.filter((each) => each.file === file)).reduce(offsetAfter, offset);
    return this.original(file).slice(0, before).split('\n').length;
  }
}

function undoing(changes: readonly Change[]): Edit[][] {
  return changes.toReversed().map(({ file, patch, base }) => inverseOf(patch.edits, base.textOf(file)));
}
