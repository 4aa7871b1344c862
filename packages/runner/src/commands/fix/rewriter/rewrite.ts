// The rewriter: a file's source and a place in it go in, and patches come out, each with what it assumes. Pure.
import type * as t from '@babel/types';
import type { CureName } from '../../../documents/fix.js';
import { loopsAround } from './anchor.js';
import { accumulateInProperty, accumulateInReduce, accumulateInVariable } from './cures/accumulate.js';
import { countKeys } from './cures/count.js';
import { moveIndex } from './cures/drain.js';
import { removeDuplicates } from './cures/duplicates.js';
import { computeOnce } from './cures/hoist.js';
import { indexGrowingList, indexList } from './cures/lookup.js';
import { searchAt } from './cures/searches.js';
import { applyEdits, type Edit, Editor, styleOf } from './editor.js';
import { analyse } from './flow/analyse.js';
import { declarationOf } from './holders.js';
import { type Cure, Job } from './job.js';
import { bare, bindingOf, child, contains, isTypeScript, type Path, parseProgram, usesOf, within } from './syntax.js';

export interface Patch {
  readonly cure: CureName;
  /** What it does, as an order. */
  readonly summary: string;
  /** Empty for a safe patch. */
  readonly assumes: readonly string[];
  /** Where the code that it cures starts. */
  readonly offset: number;
  /** Ascending. */
  readonly edits: readonly Edit[];
  readonly patched: string;
  /** The file with the old and the new code side by side, which report to the global `CHECK`. */
  readonly checking: string;
}

/** Lines count from 1, and columns from 0. */
export type Place = { readonly line: number; readonly column?: number | null } | { readonly offset: number };

/** Where two fit the same code, the first does more with less. */
const CURES: readonly (readonly [CureName, Cure])[] = [
  ['remove-duplicates', removeDuplicates],
  ['change-in-place', accumulateInReduce],
  ['change-in-place', accumulateInVariable],
  ['change-in-place', accumulateInProperty],
  ['moving-index', moveIndex],
  ['counter', countKeys],
  ['compute-once', computeOnce],
  ['index', indexGrowingList],
  ['index', indexList],
];

const isCandidate = (path: Path): boolean =>
  /^((Call|New|Assignment|Array|Member)Expression|For(Of)?Statement)$/.test(path.type);

/** The calls of the function that some code is in. */
function callsOf(path: Path): Path[] {
  const fn = path.getFunctionParent();
  const holder = fn?.isFunctionDeclaration() ? fn : fn?.parentPath;
  const isNamed = holder?.isFunctionDeclaration() || holder?.isVariableDeclarator();
  const binding = isNamed
    ? holder!.parentPath!.scope.getBinding(String((child(holder!, 'id').node as t.Identifier | null)?.name))
    : undefined;
  return binding ? usesOf(binding).flatMap((use) => (use.key === 'callee' ? use.parentPath! : [])) : [];
}

/** The code that a place may mean, the likeliest first. A profiler's line is often one off, within the same expression. */
function candidatesAt(program: Path, source: string, place: Place): Path[] {
  const line = 'line' in place ? place.line : source.slice(0, place.offset).split('\n').length;
  const all: Path[] = within(program).filter((path) => path.isExpression() || path.isLoop());
  const onLine: Path[] = all.filter(
    ({ node }) => node.loc!.start.line === line || (node.type === 'MemberExpression' && node.loc!.end.line === line),
  );
  const column = 'line' in place ? place.column : place.offset - source.lastIndexOf('\n', place.offset - 1) - 1;
  const isAt = ({ node: { loc } }: Path): boolean =>
    column != null &&
    (loc!.start.line < line || loc!.start.column <= column) &&
    (loc!.end.line > line || column < loc!.end.column);
  const innermost = onLine.findLast(isAt);
  const around = (path: Path): Path[] => path.getAncestry().filter((each) => !each.isProgram());
  // A chain of calls is taken whole before its parts.
  const chain = innermost
    ? around(innermost)
        .filter((each) => onLine.includes(each) || each.isExpression())
        .filter((each) => each.getStatementParent() === innermost.getStatementParent())
        .reverse()
    : [];
  const enclosing = onLine
    .flatMap(around)
    .filter((each) => each.isLoop() || each.isCallExpression() || each.isAssignmentExpression());
  const near = [...new Set([...chain, ...onLine, ...enclosing])].filter(isCandidate);
  const searches = near.flatMap((path) => searchAt(path) ?? []);
  const sources = searches.flatMap(({ list }) => declarationOf(bindingOf(list))?.value ?? []).map(bare);
  return [...new Set([...near, ...sources, ...searches.flatMap(({ site }) => callsOf(site))])];
}

function isWellFormed(edits: readonly Edit[], source: string, file: string): boolean {
  if (edits.some(({ start }, i) => i > 0 && start < edits[i - 1].end)) return false;
  try {
    parseProgram(applyEdits(source, edits), file);
    return true;
  } catch {
    return false;
  }
}

/** The patches for the code at a place, the likeliest first. Throws a SyntaxError if the file cannot be read. */
export function rewrite(source: string, file: string, place: Place): Patch[] {
  const program = parseProgram(source, file);
  const flow = analyse(program);
  const style = styleOf(source, program);
  const comments = (program.parent as t.File).comments ?? [];
  const jobFor = (isChecking: boolean): Job =>
    new Job(flow, new Editor(source, comments, style), isTypeScript(file), isChecking);
  const found: { readonly path: Path; readonly patch: Patch }[] = [];
  for (const path of candidatesAt(program, source, place))
    for (const [name, cure] of CURES) {
      const [job, checking] = [jobFor(false), jobFor(true)];
      const summary = cure(path, job);
      if (summary === null || cure(path, checking) === null) continue;
      const { edits } = job.editor;
      // A file that names its own Set or Map would not get the language's.
      const isShadowed = ['Set', 'Map', 'Object', 'Array', 'NaN', 'undefined'].some(
        (global) => path.scope.getBinding(global) && edits.some(({ text }) => new RegExp(`\\b${global}\\b`).test(text)),
      );
      if (isShadowed || ![edits, checking.editor.edits].every((each) => isWellFormed(each, source, file))) continue;
      const patch = {
        cure: name,
        summary,
        assumes: [...job.assumes],
        offset: path.node.start!,
        edits,
        patched: applyEdits(source, edits),
        checking: applyEdits(source, checking.editor.edits),
      };
      found.push({ path, patch });
    }
  // A part of what another patch cures needs none of its own.
  const isCovered = ({ path, patch }: (typeof found)[number], i: number): boolean =>
    found.some(({ path: whole, patch: { cure } }, j) =>
      whole === path
        ? cure === patch.cure && j < i
        : contains(whole, path) && (cure === 'remove-duplicates' || (cure === 'compute-once' && patch.cure === cure)),
    );
  // With no loop around it, computing it once helps only if its function is called often, which the text does not say.
  const isLongShot = ({ path, patch }: (typeof found)[number]): number =>
    Number(patch.cure === 'compute-once' && loopsAround(path).length === 0);
  return found
    .filter((each, i) => !isCovered(each, i))
    .sort((a, b) => isLongShot(a) - isLongShot(b))
    .map(({ patch }) => patch);
}
