// What may happen while some code runs, and whether that can change what other code reads.
import type { Flow } from './flow/analyse.js';
import { type Fact, isShared, mayAlias, Thing, thingsIn, type Value } from './flow/values.js';
import { contains, isImplicitKey, type Path } from './syntax.js';

function isImplicit(fn: Path): boolean {
  const holder = fn.isMethod()
    ? fn
    : fn.parentPath!.isAssignmentExpression()
      ? (fn.parentPath.get('left') as Path)
      : fn.parentPath!;
  const isNamed = holder.isMethod() || holder.isProperty() || holder.isMemberExpression();
  return isNamed && isImplicitKey(holder);
}

/** The facts of this code, and of the file's functions that it calls. */
export function factsOf({ facts }: Flow, roots: readonly Path[]): Fact[] {
  const reached = new Set(roots);
  const found = new Set<Fact>();
  for (const root of reached)
    for (const fact of facts)
      if (contains(root, fact.path)) {
        found.add(fact);
        if (fact.type === 'call') reached.add(fact.callee);
      }
  return [...found];
}

/** Also the facts of all that can run meanwhile: through code that we cannot see, or while it waits. */
export function during(flow: Flow, roots: readonly Path[], extra: readonly Fact[] = []): Fact[] {
  const functions = flow.things.filter(({ kind }) => kind === 'function');
  const always = functions.flatMap(({ site }) => (isImplicit(site) ? site : []));
  const own = [...factsOf(flow, [...roots, ...always]), ...extra];
  const waits = own.some(({ type }) => type === 'pause');
  if (!waits && !own.some(({ type }) => type === 'foreign')) return own;
  const others = functions.filter(
    ({ marks, site }) => marks.has('escaped') || (waits && site.isFunction({ async: true })),
  );
  // The top level runs once, so it cannot go on while it is what waits.
  const program =
    waits && roots.some((root) => root.getFunctionParent()) ? [roots[0].scope.getProgramParent().path] : [];
  // A field gets its value when an instance is made.
  const classes = flow.facts.flatMap(({ path }) => (path.isClassBody() ? path : []));
  return [...new Set([...own, ...factsOf(flow, [...others.map(({ site }) => site), ...classes, ...program])])];
}

/** Those of `facts` that may change what `reads` read. */
export function threatsTo(reads: readonly Fact[], facts: readonly Fact[]): Fact[] {
  const isExposed = reads.some(
    (read) => (read.type === 'read' && isShared(read.on)) || (read.type === 'use' && read.binding.kind === 'module'),
  );
  return facts.filter((fact) => {
    if (fact.type === 'foreign' || fact.type === 'pause') return isExposed;
    if (fact.type === 'assign') return reads.some((read) => read.type === 'use' && read.binding === fact.binding);
    if (fact.type !== 'write') return false;
    return reads.some(
      (read) =>
        read.type === 'read' &&
        (read.key === null || fact.key === null || read.key === fact.key) &&
        mayAlias(read.on, fact.on),
    );
  });
}

/** An expression, as far as running it more or less often goes. */
export interface Behaviour {
  /** What it reads, but for its own variables. */
  readonly reads: Fact[];
  /** It changes nothing but what it makes itself, and depends on nothing but `reads`. */
  readonly isPure: boolean;
  readonly mayThrow: boolean;
  makes(value: unknown): boolean;
}

const isIn = (homes: readonly Path[], inner: Path): boolean =>
  homes.some((home) => contains(home, inner) && home !== inner);

/**
 * The functions whose variables are new for each run of `path`, and all that comes in through other variables. One that
 * `path` is in, or that made a closure which comes in, has the variables of an earlier call too.
 */
function ownCalls(
  flow: Flow,
  path: Path,
  facts: readonly Fact[],
  callees: readonly Path[],
): { homes: Path[]; given: Set<Value> } {
  const homes = [path, ...callees];
  const given = new Set(
    facts.flatMap((fact) => (fact.type === 'use' && !isIn(homes, fact.binding.path) ? flow.valuesOf(fact.path) : [])),
  );
  for (const value of given)
    if (value instanceof Thing && value.kind !== 'function')
      for (const cell of [value.items, value.keys, ...value.properties.values()])
        for (const each of cell) given.add(each);
  const older = [path, ...thingsIn(given).flatMap(({ kind, site }) => (kind === 'function' ? site : []))];
  const fresh = callees.filter((callee) => !older.some((inner) => isIn([callee], inner)));
  return fresh.length < callees.length ? ownCalls(flow, path, facts, fresh) : { homes, given };
}

export function behaviourOf(flow: Flow, path: Path): Behaviour {
  const facts = factsOf(flow, [path]);
  const callees = facts.flatMap((fact) => (fact.type === 'call' ? fact.callee : []));
  const { homes, given } = ownCalls(flow, path, facts, callees);
  const isOwn = (inner: Path): boolean => isIn(homes, inner);
  const makes = (value: unknown): boolean => value instanceof Thing && (value.site === path || isOwn(value.site));
  // A thing from the same place may be an older one, if it came in through a variable.
  const isNew = (value: unknown): boolean => makes(value) && !given.has(value as Thing);
  return {
    reads: facts.flatMap((fact): Fact[] => {
      if (fact.type === 'read') return [{ ...fact, on: fact.on.filter((value) => !isNew(value)) }];
      return fact.type === 'use' && !isOwn(fact.binding.path) ? [fact] : [];
    }),
    isPure: facts.every((fact) => {
      if (fact.type === 'write') return fact.on.every(isNew);
      if (fact.type === 'assign') return isOwn(fact.binding.path);
      return fact.type !== 'foreign' && fact.type !== 'pause' && fact.type !== 'effect';
    }),
    mayThrow: facts.some(({ type }) => type === 'throw'),
    makes,
  };
}

/** Such as " (see lines 4 and 9)". */
export function linesOf(facts: readonly { readonly path: Path }[]): string {
  const lines = [...new Set(facts.map(({ path }) => path.node.loc!.start.line))].slice(0, 3).sort((a, b) => a - b);
  return lines.length === 0 ? '' : ` (see line${lines.length > 1 ? 's' : ''} ${lines.join(', ')})`;
}
