// Written-out loops that do nothing but look for an element.
import type { AnyNode, IfStatement } from 'acorn';
import { full } from 'acorn-walk';
import { type Form, PROBES } from '../protocol.cjs';
import { iterated, planListing, removesFrom } from './listings.cjs';
import type { Plan } from './plan.cjs';
import { elementNames, questionOf, rankComparedIn } from './predicates.cjs';
import {
  canWrap,
  contains,
  isFunction,
  isHeavy,
  isNumber,
  mentions,
  methodOf,
  nameOf,
  namesBoundBy,
  parentOf,
  receiverOf,
  scopeOf,
  statementsOf,
} from './syntax.cjs';

export type Loop = AnyNode & { type: 'ForStatement' | 'ForOfStatement' | 'ForInStatement' | 'WhileStatement' };
type Names = ReadonlySet<string>;

interface Purpose {
  readonly form: Form;
  /** The statement that runs when the element is found, and whose time is not the search's. */
  readonly onFound?: AnyNode;
  /** The statement after which the element has been found. */
  readonly beforeFound?: AnyNode;
  readonly skipsSome?: boolean;
  readonly test?: 'unknown';
}

const VISITS = `${PROBES}n`;
const COLLECTION = `${PROBES}c`;
const FINISH = `${PROBES}.z(#,${COLLECTION},${VISITS})`;
/** A search is a few lines. The limit also bounds the time spent on looking at a loop. */
const LONGEST = 1500;
const OWN = /^has/;

function leaves(branch: AnyNode): boolean {
  return /^(Return|Break|Throw)Statement$/.test(statementsOf(branch).at(-1)?.type ?? '') || continuesOuter(branch);
}

function continuesOuter(branch: AnyNode): boolean {
  const last = statementsOf(branch).at(-1);
  return last?.type === 'ContinueStatement' && Boolean(last.label);
}

function isSkip(node: AnyNode): boolean {
  if (node.type !== 'IfStatement' || node.alternate) return false;
  const [only] = statementsOf(node.consequent);
  return only?.type === 'ContinueStatement' && !only.label;
}

/** Whether a statement only names a value or moves the index. */
function isPreparation(node: AnyNode): boolean {
  if (node.type !== 'ExpressionStatement') return node.type === 'VariableDeclaration' || node.type === 'EmptyStatement';
  const { expression } = node;
  if (expression.type === 'UpdateExpression') return expression.argument.type === 'Identifier';
  return (
    expression.type === 'AssignmentExpression' && expression.operator === '=' && expression.left.type === 'Identifier'
  );
}

function assignedIn(root: AnyNode): Set<string> {
  const names = new Set<string>();
  full(root, (each) => {
    const node = each as AnyNode;
    const target = node.type === 'AssignmentExpression' ? node.left : node.type === 'UpdateExpression' && node.argument;
    if (target && target.type === 'Identifier') names.add(target.name);
  });
  return names;
}

function purposeOf(body: AnyNode, test: AnyNode | null | undefined, element: Names): Purpose | null {
  const statements = statementsOf(body);
  const work = statements.filter((node) => !isPreparation(node));
  const [decision, ...rest] = work.filter((node) => !isSkip(node));
  const skip = work.find(
    (node) => isSkip(node) && node.type === 'IfStatement' && questionOf(node.test, element) === 'unequal',
  );
  if (skip && leaves(body) && work[0] === skip) return { form: 'find', beforeFound: skip };
  if (rest.length > 0 || (decision && (decision.type !== 'IfStatement' || decision.alternate))) return null;
  const best = new Set([...assignedIn(body)].filter((name) => !element.has(name)));
  const hasInnerLoop = contains(body, ({ type }) => /^(For|While|DoWhile)/.test(type));
  const rank = decision && leaves(decision.consequent) ? null : rankComparedIn(body, element, best);
  if (rank !== null) {
    // Under a guard, the comparison itself may be a call.
    if (decision && rankComparedIn(decision.consequent, element, best)) return guarded(decision, element);
    if (hasInnerLoop || rank === 'query' || (decision && doesMore(decision.consequent))) return null;
    const isGuarded = decision?.test.type === 'LogicalExpression' && decision.test.operator === '&&';
    return { form: 'least', skipsSome: isGuarded || work.some(isSkip) };
  }
  // A search carries nothing from one element to the next.
  if (statements.some((node) => node.type === 'ExpressionStatement' && mentions(node, best))) return null;
  if (decision === undefined) {
    const goesOnWhile = test?.type === 'LogicalExpression' ? questionOf(test.right, element) : null;
    return goesOnWhile === 'unequal' ? { form: 'find' } : goesOnWhile === 'order' ? { form: 'find-place' } : null;
  }
  const question = questionOf(decision.test, element);
  if (question === null && leaves(decision.consequent) && asksCaller(decision.test, element))
    return { form: 'find', onFound: decision.consequent, test: 'unknown' };
  if (question === null)
    return isHeavy(decision.test) && !OWN.test(nameOfTest(decision.test)) ? null : guarded(decision, element);
  if (question === 'unequal') return null;
  if (leaves(decision.consequent))
    return { form: question === 'equal' ? 'find' : 'find-place', onFound: decision.consequent };
  return question === 'equal' && !hasInnerLoop && !doesMore(decision.consequent) ? { form: 'find' } : null;
}

/** The purpose of what stands under a guard, such as a test for own properties or for unvisited elements. */
function guarded({ test, consequent }: IfStatement, element: Names): Purpose | null {
  const purpose = purposeOf(consequent, null, elementNames([...element], consequent));
  return purpose && { ...purpose, skipsSome: purpose.skipsSome || !/^hasOwn/.test(nameOfTest(test)) };
}

/** `has` for both `has(o, k)` and `has.call(o, k)`. */
function nameOfTest(test: AnyNode): string {
  if (test.type !== 'CallExpression') return '';
  return nameOf(methodOf(test) === 'call' ? receiverOf(test) : test.callee) ?? '';
}

/** Whether the test is a predicate that the function was given, as in a library's own `find`. */
function asksCaller(test: AnyNode, element: Names): boolean {
  const given = scopeOf(test)?.params.flatMap(namesBoundBy) ?? [];
  return given.includes(nameOfTest(test)) && mentions(test, element);
}

/** `for (const key in object) count++`, with or without a test for own properties. */
function onlyCounts(body: AnyNode): boolean {
  const [only, ...rest] = statementsOf(body);
  if (only === undefined || rest.length > 0) return false;
  if (only.type === 'IfStatement')
    return !only.alternate && OWN.test(nameOfTest(only.test)) && onlyCounts(only.consequent);
  if (only.type !== 'ExpressionStatement') return false;
  const { expression } = only;
  if (expression.type === 'UpdateExpression') return expression.argument.type === 'Identifier';
  return (
    expression.type === 'AssignmentExpression' && expression.left.type === 'Identifier' && isNumber(expression.right, 1)
  );
}

/** Whether a branch does more than take note of the element. */
function doesMore(branch: AnyNode): boolean {
  return contains(
    branch,
    (node) => node.type === 'CallExpression' && !/^(push|splice|add|get)$/.test(methodOf(node) ?? ''),
  );
}

/** The `items` of the first `items[i]` that the loop reads. */
function indexedIn(roots: readonly AnyNode[], counters: Names): AnyNode | undefined {
  let found: AnyNode | undefined;
  for (const root of roots) {
    full(root, (each) => {
      const node = each as AnyNode;
      if (found || node.type !== 'MemberExpression' || !node.computed) return;
      if (mentions(node.property, counters) && nameOf(node.object) !== null && isInPlainSight(node, root))
        found = node.object;
    });
  }
  return found;
}

/** Neither inside a function, nor at the start of a statement, where a bracket could join the line before. */
function isInPlainSight(node: AnyNode, root: AnyNode): boolean {
  for (let around: AnyNode | undefined = node; around && around !== parentOf(root); around = parentOf(around)) {
    if (isFunction(around) || (around.type === 'ExpressionStatement' && around.start === node.start)) return false;
  }
  return true;
}

export function planLoop(plan: Plan, loop: Loop): void {
  if (loop.end - loop.start > LONGEST || (loop.type === 'ForOfStatement' && loop.await)) return;
  if (contains(loop, ({ type }) => type === 'AwaitExpression' || type === 'YieldExpression')) return;
  const { body } = loop;
  let test: AnyNode | null | undefined;
  let collection: AnyNode | undefined;
  let names: string[];
  if ('right' in loop) {
    names = namesBoundBy(loop.left);
    collection = iterated(loop.right);
  } else {
    test = loop.test;
    const steps = [test, 'update' in loop ? loop.update : null, ...statementsOf(body).filter(isStep)];
    names = steps.flatMap((node) => (node ? [...assignedIn(node)] : []));
    collection = indexedIn(test ? [test, body] : [body], new Set(names));
  }
  if (collection === undefined || !canWrap(collection) || collection.type === 'SequenceExpression') return;
  const takesFirst =
    loop.type === 'ForOfStatement' && leaves(body) && !contains(body, ({ type }) => type === 'ContinueStatement');
  const purpose: Purpose | null = takesFirst
    ? { form: 'oldest', onFound: body }
    : loop.type === 'ForInStatement' && onlyCounts(body)
      ? { form: 'count' }
      : purposeOf(body, test, elementNames(names, body));
  if (purpose === null) return;
  const changes = purpose.skipsSome || removesFrom(plan, nameOf(collection), loop);
  const site = plan.site(loop, purpose.form, 'loop', collection, { changes, test: purpose.test });
  let statement: AnyNode = loop;
  // `continue label` needs its label on the loop itself.
  while (parentOf(statement)?.type === 'LabeledStatement') statement = parentOf(statement)!;
  plan.surround(site, statement, `{let ${VISITS}=0,${COLLECTION};${PROBES}.l(#);try{`, `}finally{${FINISH}}}`);
  plan.surround(site, body, `{${VISITS}++;`, '}');
  plan.surround(site, collection, `(${COLLECTION}=`, ')');
  if (purpose.onFound) plan.surround(site, purpose.onFound, `{${FINISH};`, '}');
  if (purpose.beforeFound) plan.surround(site, purpose.beforeFound, '', `;${FINISH};`);
  planListing(plan, site, collection);
}

function isStep(node: AnyNode): boolean {
  if (node.type !== 'ExpressionStatement') return false;
  const { expression } = node;
  return (
    expression.type === 'UpdateExpression' ||
    (expression.type === 'AssignmentExpression' && expression.operator === '+=')
  );
}

/** `items.forEach(item => { ... })` with the body of such a loop. */
export function planForEach(plan: Plan, call: AnyNode & { type: 'CallExpression' }): void {
  const [callback] = call.arguments;
  if (!isFunction(callback) || callback.body.type !== 'BlockStatement' || call.end - call.start > LONGEST) return;
  const purpose = purposeOf(callback.body, null, elementNames(callback.params.flatMap(namesBoundBy), callback.body));
  if (purpose === null || purpose.onFound || purpose.beforeFound) return;
  const receiver = receiverOf(call);
  const changes = purpose.skipsSome || removesFrom(plan, nameOf(receiver), call);
  planListing(plan, plan.time(call, receiver, [], purpose.form, 'listing', { changes }), receiver);
}
