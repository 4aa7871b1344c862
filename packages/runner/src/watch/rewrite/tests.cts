// The test that a loop or a callback puts each element to, and the probes that measure how many pass it.
import type { AnyNode, IfStatement } from 'acorn';
import type { Question, Shape } from '../protocol.cjs';
import { canWrap } from './hosts.cjs';
import type { Plan, PlannedSite } from './plan.cjs';
import { type Asked, askedBy, elementNames, guessedBy, negated, rankComparedIn } from './predicates.cjs';
import {
  type AnyFunction,
  assignedIn,
  calledOn,
  contains,
  functionNameOf,
  isFunction,
  isHeavy,
  isLoop,
  isNumber,
  mentions,
  methodOf,
  nameOf,
  namesBoundBy,
  statementsOf,
} from './syntax.cjs';

type Names = ReadonlySet<string>;

export interface Test extends Partial<Asked> {
  readonly purpose?: Shape['purpose'];
  /** Elements are passed over by a flag, so the rest may change while the collection does not. */
  readonly skipsSome?: boolean;
  readonly isGuess?: boolean;
}

/** A search is a few lines. The limit also bounds the time spent on looking at a loop. */
const LONGEST = 3000;
const OWN = /^has/;

export function leaves(branch: AnyNode): boolean {
  const last = statementsOf(branch).at(-1);
  return (
    /^(Return|Break|Throw)Statement$/.test(last?.type ?? '') ||
    (last?.type === 'ContinueStatement' && Boolean(last.label))
  );
}

/** `if (...) continue`, or in a callback `if (...) return`. */
function isSkip(node: AnyNode, isCallback: boolean): boolean {
  if (node.type !== 'IfStatement' || node.alternate) return false;
  const [only] = statementsOf(node.consequent);
  return isCallback ? only?.type === 'ReturnStatement' : only?.type === 'ContinueStatement' && !only.label;
}

/** Whether a statement only names a value or moves the index. */
function isPreparation(node: AnyNode): boolean {
  if (node.type !== 'ExpressionStatement') return node.type === 'VariableDeclaration' || node.type === 'EmptyStatement';
  const { expression } = node;
  if (expression.type === 'UpdateExpression') return expression.argument.type === 'Identifier';
  return (
    expression.type === 'AssignmentExpression' &&
    expression.left.type === 'Identifier' &&
    (expression.operator === '=' || isNumber(expression.right, 1))
  );
}

/** `has` for both `has(o, k)` and `has.call(o, k)`. */
function nameOfTest(test: AnyNode): string {
  if (test.type !== 'CallExpression') return '';
  return nameOf(methodOf(test) === 'call' ? calledOn(test) : test.callee) ?? '';
}

/** `for (const key in object) count++`, with or without a test for own properties. */
export function onlyCounts(body: AnyNode): boolean {
  const [only, ...rest] = statementsOf(body);
  if (only === undefined || rest.length > 0) return false;
  if (only.type === 'IfStatement')
    return !only.alternate && OWN.test(nameOfTest(only.test)) && onlyCounts(only.consequent);
  return (
    only.type === 'ExpressionStatement' &&
    isPreparation(only) &&
    !contains(only, ({ type }) => type === 'MemberExpression')
  );
}

/** Whether a loop leaves at its first element, or its first own property. */
export function takesFirst(body: AnyNode): boolean {
  const [only, ...rest] = statementsOf(body);
  if (only?.type === 'IfStatement' && rest.length === 0 && OWN.test(nameOfTest(only.test)))
    return takesFirst(only.consequent);
  return leaves(body) && !contains(body, ({ type }) => type === 'ContinueStatement');
}

/** Whether a branch only moves an element along, as an insertion sort does. */
function onlyMoves(statements: readonly AnyNode[]): boolean {
  return statements.every(
    (node) =>
      node.type === 'ExpressionStatement' &&
      node.expression.type === 'AssignmentExpression' &&
      node.expression.left.type === 'MemberExpression' &&
      !isHeavy(node),
  );
}

interface Body {
  readonly node: AnyNode;
  readonly element: Names;
  readonly isCallback?: boolean;
  /** The condition on which a loop goes on. */
  readonly condition?: AnyNode | null;
  readonly depth?: number;
  readonly guesses?: boolean;
}

/** The test under a guard, such as one for own properties or for unvisited elements. */
function guarded(plan: Plan, { test, consequent }: IfStatement, body: Body): Test | null {
  const inner = testIn(plan, { ...body, node: consequent, condition: null });
  return inner && { ...inner, skipsSome: inner.skipsSome || !/^hasOwn/.test(nameOfTest(test)) };
}

const asGuess = (test: Test | null): Test | null => (test?.witnesses ? { ...test, isGuess: true } : null);

/** Null unless all that the body does to an element hangs on one test. */
export function testOfBody(plan: Plan, body: Body): Test | null {
  return testIn(plan, body) ?? asGuess(testIn(plan, { ...body, guesses: true }));
}

function testIn(plan: Plan, body: Body): Test | null {
  const { node, condition, isCallback = false, depth = 0 } = body;
  if (node.end - node.start > LONGEST) return null;
  const element = elementNames([...body.element], node);
  const ask = (test: AnyNode): Asked | null =>
    body.guesses ? guessedBy(test, element) : askedBy(plan.names, test, element);
  const statements = statementsOf(node);
  const work = statements.filter((each) => !isPreparation(each));
  const skips = work.filter((each) => isSkip(each, isCallback)) as IfStatement[];
  const [decision, ...rest] = work.filter((each) => !skips.includes(each as IfStatement));
  const guards = skips.map((skip) => (decision && decision.start < skip.start ? null : negated(ask(skip.test))));
  const guard = guards.find((asked) => asked && asked.question !== 'unequal');
  if (guard) return guard;
  const dropped = guards.find((asked) => asked !== null) ?? null;
  const best = new Set([...assignedIn(node)].filter((name) => !element.has(name)));
  if (decision?.type !== 'IfStatement' || rest.length > 0 || (decision.alternate && !leaves(decision.consequent))) {
    const call = decision?.type === 'ExpressionStatement' ? decision.expression : decision;
    const callee =
      call?.type === 'CallExpression' && rest.length === 0 && depth === 0
        ? plan.names.functionFor(call.callee)
        : undefined;
    if (callee && call.type === 'CallExpression') {
      const given = callee.params.filter((_, i) => call.arguments[i] && mentions(call.arguments[i], element));
      return testIn(plan, {
        node: callee.body,
        element: new Set(given.flatMap(namesBoundBy)),
        isCallback: true,
        depth: 1,
      });
    }
    const isExit = decision?.type === 'IfStatement' && leaves(decision.consequent) && !decision.alternate;
    if (!onlyMoves(isExit ? rest : decision ? [decision, ...rest] : [])) return dropped;
    if (decision === undefined && rankComparedIn(node, element, best) === 'own') return { purpose: 'least' };
    const last = condition?.type === 'LogicalExpression' && condition.operator === '&&' ? condition.right : condition;
    const asked = isExit ? ask(decision.test) : last ? negated(ask(last)) : null;
    return asked?.question === 'order' || (asked?.question === 'equal' && decision === undefined)
      ? { ...asked, comparisons: [] }
      : dropped;
  }
  const rank = leaves(decision.consequent) ? null : rankComparedIn(node, element, best);
  if (rank !== null) {
    // Under a guard, the comparison itself may be a call.
    if (rankComparedIn(decision.consequent, element, best)) return guarded(plan, decision, { ...body, element });
    const isGuarded = decision.test.type === 'LogicalExpression' && decision.test.operator === '&&';
    return rank === 'query' || contains(node, isLoop)
      ? null
      : { purpose: 'least', skipsSome: isGuarded || skips.length > 0 };
  }
  // A search carries nothing from one element to the next.
  if (
    statements.some(
      (each) =>
        each.type === 'ExpressionStatement' &&
        mentions(each, best) &&
        mentions(each, element) &&
        !leaves(decision.consequent),
    )
  )
    return null;
  const asked = ask(decision.test);
  if (asked === null)
    return isHeavy(decision.test) && !OWN.test(nameOfTest(decision.test))
      ? null
      : guarded(plan, decision, { ...body, element });
  return asked.question === 'unequal' && leaves(decision.consequent) ? null : asked;
}

/** A `map` that replaces the elements which equal a key, and hands on the others: `x.id === id ? changed : x`. */
function testOfUpdate(plan: Plan, callback: AnyFunction | undefined): Test | null {
  const element = nameOf(callback?.params[0]);
  if (callback === undefined || element === null) return null;
  const returned = (node: AnyNode | null | undefined): AnyNode | null | undefined => {
    const last = node && statementsOf(node).at(-1);
    return last?.type === 'ReturnStatement' ? last.argument : last;
  };
  const [first, second] = statementsOf(callback.body);
  const choice = returned(first);
  if (choice?.type !== 'ConditionalExpression' && choice?.type !== 'IfStatement') return null;
  const asked = askedBy(plan.names, choice.test, new Set(callback.params.slice(0, 2).flatMap(namesBoundBy)));
  const [others, picked] =
    asked?.question === 'unequal' ? [choice.consequent, negated(asked)] : [choice.alternate ?? second, asked];
  const kept = returned(others);
  const isUpdate = picked?.question === 'equal' && kept?.type === 'Identifier' && kept.name === element;
  return isUpdate ? { ...picked, purpose: 'update' } : null;
}

/** A function that calls itself, and does nothing but return the node that has a key: `if (node.id === id) return node`. */
export function testOfDescent(plan: Plan, walker: AnyFunction, cursor: string): Test | null {
  if (walker.end - walker.start > LONGEST) return null;
  const element = new Set([cursor]);
  const hit = statementsOf(walker.body).find((each): each is IfStatement => {
    const [only] = each.type === 'IfStatement' ? statementsOf(each.consequent) : [];
    return only?.type === 'ReturnStatement' && only.argument?.type === 'Identifier' && only.argument.name === cursor;
  });
  const asked = hit && askedBy(plan.names, hit.test, element);
  const doesMore = (node: AnyNode): boolean =>
    node.type === 'CallExpression'
      ? nameOf(node.callee) !== functionNameOf(walker)
      : node.type === 'AssignmentExpression' && node.left.type !== 'Identifier';
  return asked?.question === 'equal' && asked.key !== undefined && !contains(walker.body, doesMore) ? asked : null;
}

/** The function that a call hands back, as `withId(id)` does. */
function functionMadeBy(plan: Plan, call: AnyNode): AnyFunction | undefined {
  const maker = call.type === 'CallExpression' ? plan.names.functionFor(call.callee) : undefined;
  const [only, ...rest] = maker ? statementsOf(maker.body) : [];
  const made = only?.type === 'ReturnStatement' ? (only.argument ?? undefined) : only;
  return rest.length === 0 && isFunction(made) ? made : undefined;
}

/** For the callback of `find`, `filter`, `forEach` and their kin. */
export function testOfCallback(plan: Plan, method: string, given: AnyNode | undefined): Test | null {
  if (given === undefined || nameOf(given) === 'Boolean') return null;
  const callback = plan.names.functionFor(given) ?? functionMadeBy(plan, given);
  if (method === 'map') return testOfUpdate(plan, callback);
  if (callback === undefined) return method === 'forEach' ? null : { question: 'given' satisfies Question };
  const names = callback.params.slice(0, 2).flatMap(namesBoundBy);
  if (method === 'forEach') return testOfBody(plan, { node: callback.body, element: new Set(names), isCallback: true });
  const statements = statementsOf(callback.body).filter((each) => !isPreparation(each));
  const [first] = statements;
  const test = first?.type === 'ReturnStatement' ? first.argument : first?.type === 'IfStatement' ? first.test : first;
  const element = elementNames(names, callback.body);
  const asked = test ? (askedBy(plan.names, test, element) ?? guessedBy(test, element)) : null;
  const answer = first?.type === 'IfStatement' ? statementsOf(first.consequent).at(-1) : undefined;
  const refuses = answer?.type === 'ReturnStatement' && (!answer.argument || plan.textOf(answer.argument) === 'false');
  const picked = refuses !== (method === 'every') ? negated(asked) : asked;
  return asGuess(picked) ?? picked;
}

export function planComparisons(plan: Plan, site: PlannedSite, { comparisons = [], witnesses = [] }: Test): void {
  const reads = witnesses.map((each) => plan.peek(each) ?? 'void 0');
  comparisons.forEach(({ node, isNegated }, i) => {
    const code = 4 * i + (i === comparisons.length - 1 ? 2 : 0) + (isNegated ? 1 : 0);
    if (!canWrap(node)) return;
    // The call has just read them, so they are initialised.
    if (reads.length > 0) plan.surround(site, node, '@.z(', `,@.x(#)&&@.l(${reads}))`);
    plan.probe(site, node, `@.q(#,${code}`);
  });
}
