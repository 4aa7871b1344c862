// Where to compute once what is now computed again and again, and what could make that value go stale.
import { during, linesOf, threatsTo } from './effects.js';
import { isReady, runsAfter } from './flow/order.js';
import { type Fact, isOnly } from './flow/values.js';
import type { Job } from './job.js';
import {
  type Binding,
  bindingOf,
  calledGlobal,
  child,
  children,
  contains,
  isPlainFunction,
  ownerOf,
  type Path,
  usesOf,
  visitBy,
  within,
} from './syntax.js';

export interface Anchor {
  /** The statement, or the body of an arrow function, before which the value is computed. */
  readonly path: Path;
  /** All that can happen from then until its last use. */
  readonly facts: readonly Fact[];
  readonly when: string;
  /** The collections whose methods are trusted to be done with their callbacks when they return. */
  readonly visited: readonly Path[];
}

const isRepeatedIn = (part: Path): boolean => part.parentPath!.isLoop() && part.key !== 'init' && part.key !== 'right';

function statementAround(path: Path): Path {
  const found = path.find(
    (each) => each.isStatement() || (each.key === 'body' && each.parentPath!.isArrowFunctionExpression()),
  )!;
  const isPart =
    found.parentPath!.isLabeledStatement() || found.parentPath!.isExportDeclaration() || found.key === 'init';
  return isPart ? statementAround(found.parentPath!) : found;
}

/** The loops around some code, innermost first, up to the function that no loop calls on the spot. */
export function loopsAround(site: Path): { loop: Path; visited: Path[] }[] {
  const loops: { loop: Path; visited: Path[] }[] = [];
  const visited: Path[] = [];
  for (let path = site; !path.isProgram() && !path.isClassBody(); path = path.parentPath!) {
    if (path.isFunction()) {
      const visit = visitBy(path);
      if (visit === null) break;
      if (calledGlobal(visit.call) !== 'Array.from') visited.push(visit.receiver);
      loops.push({ loop: visit.call, visited: [...visited] });
    } else if (isRepeatedIn(path)) loops.push({ loop: path.parentPath!, visited: [...visited] });
  }
  return loops;
}

/** Whether no function in the block can run once the block has ended. */
function isClosed(block: Path, job: Job): boolean {
  return job.flow.things.every(({ kind, site, marks }) => {
    if (kind !== 'function' || !contains(block, site)) return true;
    if (marks.has('escaped') || !isPlainFunction(site)) return false;
    const holder = site.isFunctionDeclaration() ? site : site.parentPath!;
    const isNamed = holder.isFunctionDeclaration() || holder.isVariableDeclarator();
    const binding = isNamed ? bindingOf(child(holder, 'id')) : undefined;
    return binding ? usesOf(binding).every(({ key }) => key === 'callee') : visitBy(site) !== null;
  });
}

/** All that can happen from a statement on, for as long as the functions of its block can be called. */
export function factsFrom(statement: Path, job: Job): Fact[] {
  const block = statement.parentPath!;
  const rest = (statement.container as unknown[]).length - (statement.key as number);
  const roots = children(block, statement.listKey!).slice(-rest);
  if (isClosed(block, job)) return during(job.flow, roots);
  const outside: Fact = { type: 'pause', path: statement };
  return block.isProgram() ? during(job.flow, roots, [outside]) : [...job.flow.facts, outside];
}

/** For code in a function that is called again and again: the places outside it, latest last. */
function lastingAnchors(site: Path, variables: readonly Binding[], job: Job): Anchor[] {
  const home = site.findParent((path) => path.isFunction() && visitBy(path) === null);
  const holder = home?.find(
    ({ parentPath: block, inList }) =>
      inList && block!.isBlock() && (block.isProgram() || variables.some(({ scope }) => scope === block.scope)),
  );
  if (!holder) return [];
  const block = holder.parentPath!;
  const later = children(block, 'body').filter((statement) => runsAfter(site, block, statement.node.start!));
  // The function's own place comes first, as that is where a reader looks.
  return [...later.filter((path) => path === holder), ...later.slice(-1)].map((path) => ({
    path,
    facts: factsFrom(path, job),
    when: `after line ${path.node.loc!.start.line}`,
    visited: [],
  }));
}

const thisOwner = (path: Path): Path | null =>
  path.findParent((each) => (each.isFunction() && !each.isArrowFunctionExpression()) || each.isClassBody());

/** Whether these expressions mean the same at the anchor. */
function canMove(moved: readonly Path[], variables: readonly Binding[], anchor: Path): boolean {
  const scope = anchor.isStatement() ? anchor.parentPath.scope : anchor.parentPath!.scope;
  const isBound = (path: Path): boolean =>
    path.isThisExpression() || path.isSuper() || path.isIdentifier({ name: 'arguments' });
  return (
    variables.every(
      (binding) =>
        scope.getBinding(binding.identifier.name) === binding &&
        !contains(anchor, binding.path) &&
        isReady(binding, anchor),
    ) &&
    moved
      .flatMap(within)
      .every((path) =>
        isBound(path) ? thisOwner(path) === thisOwner(anchor) : !path.isAwaitExpression() && !path.isYieldExpression(),
      )
  );
}

/** The variables that some code uses, but for those that are declared in `own`. */
function variablesIn(moved: readonly Path[], own: readonly Path[]): Binding[] {
  return moved
    .flatMap(within)
    .flatMap((path) =>
      path.isReferencedIdentifier() && !path.findParent((each) => each.isTSType()) ? (bindingOf(path) ?? []) : [],
    )
    .filter((binding) => !own.some((path) => contains(path, binding.path)));
}

export interface Hoisting {
  readonly site: Path;
  /** The code that moves, and the code that declares its own variables. */
  readonly moved: readonly Path[];
  readonly own: readonly Path[];
  readonly reads: readonly Fact[];
  /** What must not change, for a sentence. */
  readonly subject: string;
}

export function assumeUnchanged(job: Job, subject: string, when: string, threats: readonly Fact[]): void {
  const seen = threats.filter(({ type }) => type === 'write' || type === 'assign');
  if (threats.length > 0) job.assume(`nothing changes ${subject} ${when}${linesOf(seen.length > 0 ? seen : threats)}`);
}

/** The outermost of the places where the value is least likely to go stale. Tells the job what that place assumes. */
export function anchorFor({ site, moved, own, reads, subject }: Hoisting, job: Job): Anchor | null {
  const variables = variablesIn(moved, own);
  const inLoops = loopsAround(site).flatMap(({ loop, visited }): Anchor | [] => {
    const path = statementAround(loop);
    // A parameter's default and a field's value are computed long after the statement that has them.
    if (ownerOf(path) !== ownerOf(loop)) return [];
    return {
      path,
      facts: during(job.flow, [path]),
      when: `during the loop on line ${loop.node.loc!.start.line}`,
      visited,
    };
  });
  const rated = [...lastingAnchors(site, variables, job), ...inLoops.toReversed()]
    .filter(({ path }) => !path.parentPath!.isSwitchCase() && canMove(moved, variables, path))
    // The functions that the moved code calls have variables too.
    .filter(({ path }) =>
      reads.every(
        (read) => read.type !== 'use' || !contains(read.binding.scope.path, path) || isReady(read.binding, path),
      ),
    )
    .map((anchor) => {
      const threats = threatsTo(
        reads,
        anchor.facts.filter(({ path }) => !moved.some((each) => contains(each, path))),
      );
      const isSure = threats.some(
        (fact) => fact.type === 'assign' || (fact.type === 'write' && !fact.on.includes('unknown')),
      );
      const isLasting = !inLoops.includes(anchor);
      const isVague = anchor.visited.some((list) => !isOnly(job.flow.valuesOf(list), 'array', 'map', 'set'));
      return {
        anchor,
        threats,
        doubt: threats.length === 0 ? Number(isVague) : 2 + (isSure ? 2 : 0) + Number(isLasting),
      };
    });
  const [best] = rated.sort((a, b) => a.doubt - b.doubt);
  // A variable that the loop itself assigns is no constant, whatever is assumed.
  if (!best || best.threats.some((fact) => fact.type === 'assign' && contains(best.anchor.path, fact.path)))
    return null;
  assumeUnchanged(job, subject, best.anchor.when, best.threats);
  for (const list of best.anchor.visited) if (!isOnly(job.flow.valuesOf(list), 'map', 'set')) job.needArray(list);
  return best.anchor;
}
