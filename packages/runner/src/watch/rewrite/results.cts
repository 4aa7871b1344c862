// What a written-out loop makes, where that is all it does: it is then judged as the builtin that it stands for.
import type { AnyNode } from 'acorn';
import { full } from 'acorn-walk';
import type { Shape } from '../protocol.cjs';
import { ADDS } from './growth.cjs';
import type { Plan } from './plan.cjs';
import {
  calledOn,
  contains,
  isFunction,
  isLoop,
  mentions,
  methodOf,
  nameOf,
  namesBoundBy,
  parentOf,
  statementsOf,
} from './syntax.cjs';

export interface Result {
  /** The variable that holds it when the loop has ended. */
  readonly name: string;
  readonly makes: NonNullable<Shape['makes']>;
  readonly isClosed: boolean;
}

/** A statement that puts a value into a variable, or into the collection that the variable holds. */
interface Write {
  readonly target: AnyNode;
  readonly value?: AnyNode;
  readonly isAddition: boolean;
}

type Loop = AnyNode & { body: AnyNode };

const CHANGES = /^(push|add|set|delete|clear|pop|shift|unshift|splice|sort|reverse|fill)$/;

function writeOf(node: AnyNode): Write | null {
  if (node.type === 'CallExpression')
    return ADDS.test(methodOf(node) ?? '')
      ? { target: calledOn(node), value: node.arguments.at(-1), isAddition: true }
      : null;
  if (node.type === 'UpdateExpression') return { target: node.argument, isAddition: false };
  if (node.type !== 'AssignmentExpression') return null;
  const { left, right, operator } = node;
  return left.type === 'MemberExpression' && left.computed
    ? { target: left.object, value: operator === '=' ? right : node, isAddition: true }
    : { target: left, value: right, isAddition: false };
}

/** Null stands for a statement that does anything else. */
function writesIn(node: AnyNode | null | undefined): (Write | null)[] {
  if (!node || node.type === 'VariableDeclaration' || (node.type === 'ContinueStatement' && !node.label)) return [];
  if (node.type === 'BlockStatement') return node.body.flatMap(writesIn);
  if (node.type === 'IfStatement') return [node.consequent, node.alternate].flatMap(writesIn);
  return [node.type === 'ExpressionStatement' ? writeOf(node.expression) : null];
}

function hostOfPass(node: AnyNode, loop: Loop): AnyNode | undefined {
  let around = parentOf(node);
  while (around && (around === loop || !(isLoop(around) || isFunction(around)))) around = parentOf(around);
  return around;
}

/** Whether the variable starts anew for each pass, and can still be read after it. */
function isFresh(plan: Plan, target: AnyNode, loop: Loop): boolean {
  const earlier = (plan.names.values.get(nameOf(target)!) ?? []).filter(({ end }) => end <= loop.body.start);
  const start = earlier.sort((a, b) => a.end - b.end).at(-1);
  if (start === undefined || hostOfPass(start, loop) !== hostOfPass(loop, loop)) return false;
  const declaration = parentOf(parentOf(start)!);
  if (start.start > loop.start && declaration?.type === 'VariableDeclaration' && declaration.kind !== 'var')
    return false;
  return /^(Literal|(Array|Object|New|Unary)Expression)$/.test(start.type) || nameOf(start) === 'Infinity';
}

/** Whether the loop reads nothing but its collection, its own variables and globals that do not vary. */
function readsOnlyItsOwn(plan: Plan, loop: Loop, collection: AnyNode, result: string): boolean {
  const own = new Set([result]);
  full(loop, (node) => {
    if (node.type === 'VariableDeclaration') for (const name of namesBoundBy(node as AnyNode)) own.add(name);
  });
  const isOfCollection = (node: AnyNode | undefined): boolean =>
    node !== undefined &&
    node !== loop &&
    (plan.textOf(node) === plan.textOf(collection) || isOfCollection(parentOf(node)));
  return !contains(loop, (node) => {
    if (node.type === 'ThisExpression') return !isOfCollection(node);
    if (node.type !== 'Identifier' || own.has(node.name)) return /^(now|random)$/.test(methodOf(node) ?? '');
    return node.name === 'Date' || (plan.names.bindings.has(node.name) && !isOfCollection(node));
  });
}

/** A table that is then changed, as one of distances is, cannot be kept for the next time. */
function isChangedAfter(plan: Plan, name: string, loop: Loop): boolean {
  return plan.names.usesAfter(name, loop).some((use) => {
    const member = parentOf(use);
    const change = member?.type === 'MemberExpression' && member.object === use ? parentOf(member) : undefined;
    if (change?.type === 'CallExpression') return change.callee === member && CHANGES.test(methodOf(change) ?? '');
    return change?.type === 'UpdateExpression' || (change?.type === 'AssignmentExpression' && change.left === member);
  });
}

/** `list[i - 1] = list[i]` and nothing else: a `splice` written out. */
export function onlyShifts(plan: Plan, loop: Loop, collection: AnyNode | undefined): boolean {
  const [only, ...rest] = statementsOf(loop.body);
  const move = only?.type === 'ExpressionStatement' && rest.length === 0 ? only.expression : undefined;
  const isElement = (node: AnyNode): boolean =>
    node.type === 'MemberExpression' && node.computed && plan.textOf(node.object) === plan.textOf(collection!);
  const isMove = move?.type === 'AssignmentExpression' && move.operator === '=' && collection !== undefined;
  return isMove && isElement(move.left) && isElement(move.right);
}

/** `cursor` is the variable that holds the element, or its index or key. */
export function resultOf(
  plan: Plan,
  loop: Loop,
  collection: AnyNode | undefined,
  cursor: string | null,
): Result | null {
  const writes = writesIn(loop.body).filter((write) => !write || plan.textOf(write.target) !== cursor);
  const [first] = writes;
  if (!first || collection === undefined || cursor === null || first.target.type !== 'Identifier') return null;
  const { name } = first.target;
  if (writes.some((write) => !write || plan.textOf(write.target) !== name)) return null;
  if (!isFresh(plan, first.target, loop) || contains(loop.body, ({ type }) => /^(Await|Yield)/.test(type))) return null;
  const isElement = (value: AnyNode | undefined): boolean => {
    if (value?.type === 'MemberExpression')
      return plan.textOf(value.object) === plan.textOf(collection) && mentions(value.property, new Set([cursor]));
    if (value?.type !== 'Identifier') return false;
    if (value.name === cursor) return loop.type === 'ForOfStatement';
    const definition = plan.names.definitionOf(value);
    return definition?.type === 'MemberExpression' && isElement(definition);
  };
  const isClosed = readsOnlyItsOwn(plan, loop, collection, name) && !isChangedAfter(plan, name, loop);
  if (writes.every((write) => write!.isAddition && isElement(write!.value))) {
    const isTested = statementsOf(loop.body).some(({ type }) => type === 'IfStatement');
    const isIndexed = contains(loop.body, (node) => /^(add|set)$/.test(methodOf(node) ?? ''));
    const isKeyedByField = contains(
      loop.body,
      (node) => node.type === 'MemberExpression' && nameOf(node.object) === name && node.property.type === node.type,
    );
    if (!isIndexed && !isKeyedByField) return { name, makes: isTested ? 'filter' : 'copy', isClosed };
  }
  const isBlank = writes.every((write) => write!.value?.type === 'Literal' || nameOf(write!.value) === 'Infinity');
  return isClosed && !isBlank ? { name, makes: first.isAddition ? 'index' : 'reduce', isClosed } : null;
}
