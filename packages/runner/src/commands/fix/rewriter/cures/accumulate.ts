// Accumulating by spread or `concat` becomes a change in place, which is safe if nothing holds an earlier copy.
import { behaviourOf, linesOf } from '../effects.js';
import { isOnly, itemsOf, mayBe } from '../flow/values.js';
import {
  declarationOf,
  isEmptyLiteral,
  isFresh,
  isTested,
  mayOutliveError,
  mayTouch,
  onlyReads,
  usesUntil,
} from '../holders.js';
import type { Cure, Job } from '../job.js';
import {
  type Binding,
  bare,
  bindingOf,
  callOn,
  child,
  children,
  contains,
  isMember,
  isName,
  isPlainFunction,
  isSame,
  isTarget,
  mentions,
  methodCall,
  ownerOf,
  type Path,
  statementOf,
  usesOf,
  within,
  wrapped,
} from '../syntax.js';
import { type Copy, copyIn, InPlace, innerCopy, needPlainName } from './copies.js';

const innerCopies = (copy: Copy): Copy[] =>
  copy.additions.flatMap((each) => innerCopy(copy, each) ?? []).flatMap((inner) => [inner, ...innerCopies(inner)]);

const isBaseIn = (copies: readonly Copy[], use: Path): boolean =>
  copies.flatMap((copy) => [copy, ...innerCopies(copy)]).some(({ base }) => contains(base, use));

/** Whether a use keeps neither the collection nor, with `isNested`, one of the collections in it. */
function keepsNothing(use: Path, isNested: boolean): boolean {
  if (!isNested) return onlyReads(use);
  const { parentPath: parent, key } = wrapped(use);
  const call = callOn(use);
  if (call) return call.method === 'has' || (call.method === 'get' && isLookedAt(call.call));
  if (parent!.isBinaryExpression({ operator: 'in' })) return true;
  return isMember(parent!) && key === 'object' && !isTarget(parent!) && isLookedAt(parent!);
}

const isLookedAt = (path: Path): boolean =>
  isTested(path) ||
  (path.key === 'object' &&
    (path.parent as { property: { name?: string } }).property.name === 'length' &&
    !isTarget(path.parentPath!));

/** A nested copy may be changed in place only if it is the one thing that is ever stored there. */
const isTidy = (copy: Copy): boolean =>
  innerCopies(copy).length === 0 || (copy.additions.length === 1 && isTidy(innerCopy(copy, copy.additions[0])!));

function assumeUnheld(job: Job, subject: Path, holders: readonly Path[]): void {
  job.assume(
    `nothing keeps an earlier copy of ${job.shown(subject)} and reads it later${linesOf(holders.map((path) => ({ path })))}`,
  );
}

const isEndChange = (use: Path): boolean => /^(push|unshift|pop|shift)$/.test(callOn(use)?.method ?? '');

/** Operands that come after a change in place must not see it, and none may change what the old code had copied. */
function needBlindOperands(writer: InPlace, subject: Path, binding: Binding | undefined, job: Job): void {
  const isChanged = binding !== undefined && usesOf(binding).some(isEndChange);
  for (const { path, isLate } of writer.operands) {
    const isIterated = path.parentPath!.isSpreadElement() || path.listKey === 'arguments';
    if (binding && mayTouch(path, binding, isLate || isIterated || isChanged, job))
      job.assume(`${job.shown(path)} neither reads nor changes ${job.shown(subject)}`);
  }
}

function needKind(copy: Copy, job: Job): void {
  const values = job.flow.valuesOf(copy.base);
  if (copy.form !== 'object') job.needArray(copy.base);
  else if (!isOnly(values, 'object')) job.assume(`${job.shown(copy.base)} is always a plain object`);
}

/** A spread fills the holes of what it copies, and a change in place would leave them. */
function isOwnAndDense(path: Path, job: Job): boolean {
  if (!isFresh(path, job)) return false;
  if (bare(path).isArrayExpression()) return children(bare(path), 'elements').every(({ node }) => node);
  const items = itemsOf(job.flow.valuesOf(path));
  return bare(path).isObjectExpression() || !mayBe(items, 'nullish');
}

/** Whether TypeScript takes a variable's type from a bare `{}`. */
const isKeyless = (name: Path, start: Path | undefined, job: Job): boolean =>
  job.isTyped && !child(name, 'typeAnnotation').node && start?.isObjectExpression() === true && isEmptyLiteral(start);

const summaryOf = (subject: Path, job: Job): string => `Add to ${job.shown(subject)} in place, without copying it`;

const branchesOf = (path: Path): Path[] =>
  path.isConditionalExpression() ? [child(path, 'consequent'), child(path, 'alternate')].flatMap(branchesOf) : [path];

export const accumulateInReduce: Cure = (path, job) => {
  const { editor } = job;
  const reduce = methodCall(path);
  if (reduce?.call !== path || !/^reduce(Right)?$/.test(reduce.method) || reduce.args.length !== 2) return null;
  const [callback, initial] = reduce.args;
  const parameter = isPlainFunction(callback) ? children(callback, 'params')[0] : undefined;
  const binding = parameter && bindingOf(parameter);
  const typed = [parameter, initial, child(path, 'typeParameters')].flatMap((each) => (each?.node ? each : []));
  if (!binding?.constant || typed.some((each) => /readonly/i.test(editor.text(each)))) return null;
  const { name } = binding.identifier;
  const body = child(callback, 'body');
  const returns = within(body).filter((each) => each.isReturnStatement() && ownerOf(each) === callback);
  const results = body.isExpression()
    ? [body]
    : returns.map((each) => child(each, 'argument')).filter(({ node }) => node);
  const isOwn = (each: Path): boolean => bindingOf(each) === binding;
  const copies = results.flatMap(branchesOf).flatMap((branch) => copyIn(branch, isOwn) ?? []);
  if (copies.length === 0 || copies.some(({ fallback }) => fallback)) return null;

  const isNested = copies.some((copy) => innerCopies(copy).length > 0);
  const branches = results.flatMap(branchesOf);
  const strays = branches.filter(
    (each) => !isOwn(each) && !copyIn(each, isOwn) && (isNested || !isOwnAndDense(each, job)),
  );
  const holders = usesOf(binding).filter(
    (use) =>
      ownerOf(use) !== callback ||
      !(branches.includes(wrapped(use)) || isBaseIn(copies, use) || keepsNothing(use, isNested)),
  );
  if (
    within(callback).some(
      (each) =>
        each.isIdentifier({ name: 'arguments' }) ||
        (each.isTryStatement() && copies.some((copy) => contains(each, copy.path))),
    )
  )
    holders.push(callback);
  const isOwnStart = isNested
    ? isEmptyLiteral(initial) && copies.length === 1 && isTidy(copies[0])
    : isOwnAndDense(initial, job);
  if (!isOwnStart)
    job.assume(`${job.shown(initial)}${isNested ? ' and what is in it' : ''} may be changed: nothing else reads it`);
  if (holders.length + strays.length > 0) assumeUnheld(job, parameter!, [...holders, ...strays]);
  job.needArray(reduce.receiver);
  // A literal's kind is plain to see, even where the analysis cannot follow `reduce`.
  const isPlainKind = (copy: Copy): boolean =>
    copy.form === 'object' ? bare(initial).isObjectExpression() : bare(initial).isArrayExpression();
  for (const copy of copies)
    if (
      !isPlainKind(copy) ||
      branches.some((each) => !isOwn(each) && !copyIn(each, isOwn)) ||
      copies.some((other) => !isPlainKind(other))
    )
      needKind(copy, job);

  const indented = (lines: string[]): string[] => lines.map((line) => `\t${line}`);
  const statementsFor = (result: Path): string[] => {
    if (result.isConditionalExpression()) {
      const test = child(result, 'test');
      const [then, otherwise] = ['consequent', 'alternate'].map((key) => statementsFor(child(result, key)));
      const head = `if (${then.length > 0 ? editor.text(test) : `!${editor.receiver(test)}`})`;
      if (then.length > 0 && otherwise.length > 0)
        return [`${head} {`, ...indented(then), '} else {', ...indented(otherwise), '}'];
      const only = [...then, ...otherwise];
      return only.length === 1 ? [`${head} ${only[0]}`] : [`${head} {`, ...indented(only), '}'];
    }
    const copy = copyIn(result, isOwn);
    if (copy === null) return isOwn(result) ? [] : [`return ${editor.text(result)}`];
    const writer = new InPlace(job, !child(path, 'typeParameters').node && isKeyless(parameter!, initial, job));
    const lines = [...writer.statements(copy, name), ...writer.check(name)];
    needBlindOperands(writer, parameter!, binding, job);
    return lines;
  };
  for (const result of results)
    if (copies.some((copy) => contains(result, copy.path)))
      editor.replaceWith(result === body ? body : result.parentPath!, [...statementsFor(result), `return ${name}`]);
  return summaryOf(parameter!, job);
};

/** The uses during which the variable may be assigned, such as a loop over it. They go on with the old copy. */
function busyUses(binding: Binding, copy: Copy, job: Job): Path[] {
  return usesOf(binding).filter((use) => {
    const holder = callOn(use)?.call ?? wrapped(use).parentPath!;
    if (isBaseIn([copy], use) || !(holder.isForXStatement() || holder.isCallExpression() || isMember(holder)))
      return false;
    return mayTouch(holder, binding, false, job);
  });
}

function needNoHalfChange(writer: InPlace, subject: Path, binding: Binding, job: Job): void {
  const isHarmless = (path: Path): boolean =>
    path.parentPath!.isSpreadElement() && path.parentPath.listKey === 'elements'
      ? isOnly(job.flow.valuesOf(path), 'array', 'name', 'string')
      : isOnly(job.flow.valuesOf(path), 'array', 'object', 'name', 'string', 'finite', 'number', 'boolean');
  const risky = writer.operands.find(
    ({ path, isLate }) => isLate && (behaviourOf(job.flow, path).mayThrow || !isHarmless(path)),
  );
  if (risky && mayOutliveError(risky.path, binding, job))
    job.assume(`${job.shown(subject)} is not read after ${job.shown(risky.path)} has thrown`);
}

export const accumulateInVariable: Cure = (path, job) => {
  const { editor } = job;
  const statement = path.isAssignmentExpression({ operator: '=' }) ? statementOf(path) : null;
  const target = statement && child(path, 'left');
  const binding = target ? bindingOf(target) : undefined;
  const copy = binding && copyIn(child(path, 'right'), (base) => bindingOf(base) === binding);
  if (!copy || copy.fallback || binding.kind === 'const' || /readonly/i.test(editor.text(binding.path).split('=')[0]))
    return null;
  if (isOnly(job.flow.valuesOf(copy.base), 'string', 'name')) return null;

  const isNested = innerCopies(copy).length > 0;
  const declared = declarationOf(binding);
  const isOwnValue = (value: Path): boolean => (isNested ? isEmptyLiteral(value) : isOwnAndDense(value, job));
  const strays = binding.constantViolations.filter(
    (change) =>
      change !== path &&
      !(
        change.isAssignmentExpression({ operator: '=' }) &&
        statementOf(change) &&
        child(change, 'left').isIdentifier() &&
        isOwnValue(child(change, 'right'))
      ),
  );
  const isAdding = (use: Path): boolean => !isNested && isEndChange(use);
  const holders = [
    ...usesUntil(binding, [path], job).filter(
      (use) => !isBaseIn([copy], use) && !keepsNothing(use, isNested) && !isAdding(use),
    ),
    ...busyUses(binding, copy, job),
    ...strays,
    ...(declared && isOwnValue(declared.value) && isTidy(copy) ? [] : [binding.path]),
  ];
  if (holders.length > 0) assumeUnheld(job, target!, holders);
  needKind(copy, job);
  const writer = new InPlace(job, declared !== null && isKeyless(child(binding.path, 'id'), declared.value, job));
  const name = editor.text(target!);
  editor.replaceWith(statement!, [...writer.statements(copy, name), ...writer.check(name)]);
  needBlindOperands(writer, target!, binding, job);
  needNoHalfChange(writer, target!, binding, job);
  const declaration = binding.path.parentPath!;
  if (
    declared &&
    binding.constantViolations.length === 1 &&
    declaration.isVariableDeclaration({ kind: 'let' }) &&
    declaration.node.declarations.length === 1
  )
    editor.splice(declaration.node.start!, declaration.node.start! + 'let'.length, 'const');
  return summaryOf(target!, job);
};

/** `groups[key] = [...(groups[key] ?? []), x]`, the same with a Map, and `this.items = [...this.items, x]`. */
export const accumulateInProperty: Cure = (path, job) => {
  const { editor } = job;
  const statement = path.isExpression() ? statementOf(path) : null;
  const set = methodCall(path);
  const isMap = set?.method === 'set' && set.args.length === 2;
  const target = path.isAssignmentExpression({ operator: '=' }) ? child(path, 'left') : null;
  if (!statement || !(isMap || target?.isMemberExpression())) return null;
  const owner = isMap ? set.receiver : child(target!, 'object');
  const key = isMap
    ? set.args[0]
    : (target!.node as { computed: boolean }).computed
      ? child(target!, 'property')
      : null;
  const copy = copyIn(isMap ? set.args[1] : child(path, 'right'), (base) => {
    const get = methodCall(base);
    return isMap
      ? get?.method === 'get' && get.args.length === 1 && isSame(get.receiver, owner) && isSame(get.args[0], key!)
      : isSame(base, target!);
  });
  if (
    !copy ||
    !isName(owner) ||
    (key && !isName(key) && !key.isLiteral()) ||
    (isMap && copy.form === 'object' && !copy.fallback)
  )
    return null;
  if (isOnly(job.flow.valuesOf(copy.base), 'string', 'name')) return null;

  const binding = bindingOf(owner);
  const declared = binding?.constant ? declarationOf(binding) : null;
  const isReset = (use: Path): boolean => {
    const assignment = use.parentPath!.parentPath!;
    const call = callOn(use);
    const value =
      call?.method === 'set'
        ? call.args[1]
        : use.key === 'object' && assignment.isAssignmentExpression() && use.parentPath!.key === 'left'
          ? child(assignment, 'right')
          : undefined;
    return (
      value !== undefined &&
      statementOf(assignment) !== null &&
      isEmptyLiteral(value) &&
      bare(value).isObjectExpression() === (copy.form === 'object') &&
      !bare(value).isNewExpression()
    );
  };
  const holders =
    declared && isEmptyLiteral(declared.value) && innerCopies(copy).length === 0
      ? usesUntil(binding!, [path], job).filter(
          (use) => !contains(owner, use) && !isBaseIn([copy], use) && !keepsNothing(use, true) && !isReset(use),
        )
      : [binding?.path ?? path];
  if (holders.length > 0)
    assumeUnheld(
      job,
      copy.base,
      holders.filter((each) => each !== path),
    );
  if (holders.length > 0 && copy.form !== 'object')
    job.assume(`${job.shown(copy.base)} is an array that may be changed`);
  if (key && !isMap) needPlainName(key, job, true);
  if (!key && editor.text(child(target!, 'property')) in Object.prototype) return null;

  const writer = new InPlace(job);
  const stored = editor.text(copy.base);
  if (isMap) {
    const [map, id] = [editor.receiver(owner), editor.argument(key!)];
    const start = copy.fallback
      ? [`if (!${map}.has(${id})) ${map}.set(${id}, ${copy.form === 'object' ? '{}' : '[]'})`]
      : [];
    const lines = writer.statements({ ...copy, fallback: null }, stored + (job.isTyped ? '!' : ''));
    const early = job.isChecking ? 2 : 0;
    editor.replaceWith(statement, [...lines.slice(0, early), ...start, ...lines.slice(early), ...writer.check(stored)]);
  } else editor.replaceWith(statement, [...writer.statements(copy, stored), ...writer.check(stored)]);
  // The empty one is stored before any operand is computed.
  for (const operand of writer.operands) Object.assign(operand, { isLate: true });
  needBlindOperands(writer, owner, binding, job);
  if (binding) needNoHalfChange(writer, owner, binding, job);
  if (
    key &&
    writer.operands.some(
      (operand) =>
        !behaviourOf(job.flow, operand.path).isPure &&
        (writer.operands.length > 1 ||
          copy.form === 'concat' ||
          copy.form === 'prepend' ||
          operand.path.parentPath!.isSpreadElement() ||
          mentions(operand.path, binding)),
    )
  )
    job.assume(`computing what is added does not change ${job.shown(key)}`);
  return summaryOf(copy.base, job);
};
