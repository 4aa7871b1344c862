// Who else may hold a collection. Only one that nobody else holds can be changed in place, or changed no more.
import { loopsAround } from './anchor.js';
import { during } from './effects.js';
import { runsAfter } from './flow/order.js';
import { isOnly } from './flow/values.js';
import type { Job } from './job.js';
import {
  type Binding,
  bare,
  bindingOf,
  calledGlobal,
  callOn,
  child,
  children,
  contains,
  isMember,
  isTarget,
  methodCall,
  ownerOf,
  type Path,
  statementOf,
  usesOf,
  VISITORS,
  visitBy,
  within,
  wrapped,
} from './syntax.js';

const READERS = /^(includes|indexOf|lastIndexOf|at|slice|concat|join|flat|toReversed|has|get|hasOwnProperty)$/;
const COPIERS = /^(slice|concat|filter|map|flatMap|flat|toSorted|toReversed|split)$/;
const GLOBAL_READERS =
  /^(Object\.(keys|values|entries|hasOwn)|JSON\.stringify|Array\.(from|isArray)|String|Set|Map|console\.log)$/;

/** Whether only the truth of this expression is used. `&&` passes on a falsy left side, which an object never is. */
export function isTested(path: Path, { isObject = true } = {}): boolean {
  const { key, parentPath: parent } = wrapped(path);
  if (parent!.isLogicalExpression())
    return isTested(parent, { isObject }) || (isObject && key === 'left' && parent.node.operator === '&&');
  return key === 'test' ? !parent!.isSwitchCase() : parent!.isUnaryExpression({ operator: '!' });
}

/** Whether this use looks into a collection, and neither changes it nor keeps it. */
export function onlyReads(use: Path): boolean {
  const path = wrapped(use);
  const parent = path.parentPath!;
  const call = callOn(path);
  if (call !== null) {
    if (!VISITORS.has(call.method) || call.method === 'sort') return READERS.test(call.method);
    // A callback's last parameter is the collection itself.
    const [callback] = call.args;
    if (callback === undefined || /^(Boolean|String|Number)$/.test(callback.toString())) return true;
    return (
      callback.isFunction() &&
      callback.node.params.length <= (call.method.startsWith('reduce') ? 3 : 2) &&
      !callback.node.params.some(({ type }) => type === 'RestElement') &&
      !within(callback).some((each) => each.isIdentifier({ name: 'arguments' }))
    );
  }
  if (isMember(parent) && path.key === 'object')
    return !isTarget(parent) && !['callee', 'tag'].includes(wrapped(parent).key as string);
  if (path.listKey === 'arguments') {
    // A replacer is handed the collection itself.
    const replacer = calledGlobal(parent) === 'JSON.stringify' ? children(parent, 'arguments')[1] : undefined;
    return (
      GLOBAL_READERS.test(calledGlobal(parent) ?? '') &&
      (path.key === 0 || calledGlobal(parent) === 'console.log') &&
      (!replacer || replacer.isNullLiteral())
    );
  }
  if (path.key === 'right' && (parent.isForXStatement() || parent.isBinaryExpression({ operator: 'in' }))) return true;
  return parent.isSpreadElement() || isTested(path);
}

/** Whether this makes a collection that nothing else holds. */
export function isFresh(written: Path, job: Job): boolean {
  if (!written.node) return false;
  const path = bare(written);
  if (path.isArrayExpression()) return true;
  if (path.isObjectExpression())
    return job.flow.valuesOf(path).length > 0 && !/__proto__|\b[gs]et\s/.test(job.editor.text(path));
  if (/^(Array\.from|Object\.(keys|values|entries)|Map|Set)$/.test(calledGlobal(path) ?? '')) return true;
  const call = methodCall(path);
  if (call === null || !isOnly(job.flow.valuesOf(call.receiver), 'array', 'string', 'name')) return false;
  return /^(sort|reverse)$/.test(call.method) ? isFresh(call.receiver, job) : COPIERS.test(call.method);
}

/** What a variable is declared with, if it is declared by itself in a block. */
export function declarationOf(binding: Binding | undefined): { statement: Path; value: Path } | null {
  const declarator = binding?.path;
  if (!declarator?.isVariableDeclarator() || declarator.node.id.type !== 'Identifier' || !declarator.node.init)
    return null;
  const declaration = declarator.parentPath;
  // What is added after the statement would come too late for these.
  const later = declarator.getAllNextSiblings().flatMap(within);
  if (later.some((each) => /Call|New|Tagged/.test(each.type) || bindingOf(each) === binding)) return null;
  const statement = declaration.parentPath!.isExportDeclaration() ? declaration.parentPath : declaration;
  return statement.parentPath!.isBlock() ? { statement, value: child(declarator, 'init') } : null;
}

/** Whether the code runs as a part of the function that declares the variable, and never later. */
export function isInline(path: Path, binding: Binding, job: Job): boolean {
  const home = ownerOf(binding.path);
  for (let owner = ownerOf(path); owner !== home; owner = ownerOf(owner)) {
    const visit = owner.isFunction() ? visitBy(owner) : null;
    if (visit === null) return false;
    if (calledGlobal(visit.call) !== 'Array.from' && !isOnly(job.flow.valuesOf(visit.receiver), 'array', 'map', 'set'))
      return false;
  }
  return true;
}

/** Whether this code may assign the variable or, with `orRead`, read it. */
export function mayTouch(path: Path, binding: Binding, orRead: boolean, job: Job): boolean {
  // With no closure over it, a call cannot reach it: a recursive one has a variable of its own.
  const isLocal = [...usesOf(binding), ...binding.constantViolations].every((use) => isInline(use, binding, job));
  const facts = isLocal ? job.flow.facts.filter((fact) => contains(path, fact.path)) : during(job.flow, [path]);
  return facts.some((fact) => (fact.type === 'assign' || (orRead && fact.type === 'use')) && fact.binding === binding);
}

/** The uses of a variable that can come before the last run of any of these places. */
export function usesUntil(binding: Binding, sites: readonly Path[], job: Job): Path[] {
  const block = declarationOf(binding)?.statement.parentPath;
  // A `var` in a loop is one variable for all passes.
  const isShared = binding.kind === 'var' && loopsAround(binding.path).some(({ loop }) => loop.isLoop());
  if (!block || isShared || !sites.every((site) => contains(block, site) && isInline(site, binding, job)))
    return usesOf(binding);
  const end = Math.max(...sites.map((site) => site.find(({ parent }) => parent === block.node)!.node.end!));
  return usesOf(binding).filter((use) => !runsAfter(use, block, end));
}

/** The arguments of `list.push(...)`, if nothing uses the length that it gives. */
export function pushOn(use: Path): { call: Path; args: Path[] } | null {
  const call = callOn(use);
  if (call?.method !== 'push') return null;
  const isDropped =
    statementOf(call.call) !== null ||
    (call.call.key === 'body' && visitBy(call.call.parentPath!)?.method === 'forEach');
  return isDropped ? call : null;
}

/** Whether an error here could be caught while the variable can still be read. */
export function mayOutliveError(path: Path, binding: Binding, job: Job): boolean {
  const home = ownerOf(binding.path);
  return (
    usesOf(binding).some((use) => !use.isExportDeclaration() && !isInline(use, binding, job)) ||
    path.findParent(
      (each) =>
        each.isTryStatement() &&
        contains(home, each) &&
        (binding.kind === 'var' || !contains(child(each, 'block'), binding.path)),
    ) !== null
  );
}

export const isEmptyLiteral = (path: Path): boolean =>
  (bare(path).isArrayExpression() && children(bare(path), 'elements').length === 0) ||
  (bare(path).isObjectExpression() && children(bare(path), 'properties').length === 0) ||
  (calledGlobal(bare(path)) === 'Map' && children(bare(path), 'arguments').length === 0);
