// What a condition asks of an element. Only some questions can be answered by a better container.
import type { AnyNode } from 'acorn';
import { full } from 'acorn-walk';
import type { Question } from '../protocol.cjs';
import type { Names as FileNames } from './names.cjs';
import {
  calledOn,
  contains,
  isCallOf,
  isNumber,
  mentions,
  methodOf,
  nameOf,
  namesBoundBy,
  propertyOf,
  statementsOf,
} from './syntax.cjs';

type Names = ReadonlySet<string>;

const EQUALITY = /equal|^eq$|same|^is$|^comparator$/i;
const COMPARATOR = /compar|^cmp|less|greater|before|after/i;
const ORDER: readonly string[] = ['<', '>', '<=', '>='];

/** The names given, and those that are declared from them inside `body`. */
export function elementNames(names: readonly string[], body: AnyNode): Set<string> {
  const all = new Set(names);
  full(body, (each) => {
    const node = each as AnyNode;
    if (node.type === 'VariableDeclarator' && node.init && mentions(node.init, all))
      for (const name of namesBoundBy(node.id)) all.add(name);
    if (node.type === 'AssignmentExpression' && node.left.type === 'Identifier' && isRead(node.right, all, body, node))
      all.add(node.left.name);
  });
  return all;
}

/** Whether an assignment that every pass makes reads the element, as `item = items[i]` does. */
function isRead(value: AnyNode, names: Names, body: AnyNode, assignment: AnyNode): boolean {
  const always = body.type === 'BlockStatement' ? body.body : [];
  return (
    value.type === 'MemberExpression' &&
    mentions(value, names) &&
    always.some((statement) => statement.type === 'ExpressionStatement' && statement.expression === assignment)
  );
}

function isConstant(node: AnyNode): boolean {
  if (node.type === 'UnaryExpression') return isConstant(node.argument);
  return node.type === 'Literal' || nameOf(node) === 'undefined';
}

/** Whether one side depends on the element, and the other is what is looked for. */
function setsElementAgainstKey(sides: readonly AnyNode[], element: Names): boolean {
  const others = sides.filter((side) => !mentions(side, element));
  return others.length < sides.length && others.some((side) => !isConstant(side));
}

/** A condition that an index could answer. */
export interface Asked {
  readonly question: Question;
  /** The parts of it that an index would stand for, in order. An element matches where each holds, or does not. */
  readonly comparisons: readonly { readonly node: AnyNode; readonly isNegated: boolean }[];
  /** The element's property that is compared. */
  readonly key?: string;
  /** For a guess: the element as the call is given it, and then what may be asked for. */
  readonly witnesses?: readonly AnyNode[];
}

/** `comparisons` always describe the few elements that are picked out: those kept, or with `unequal` those dropped. */
export function negated(asked: Asked | null): Asked | null {
  if (asked === null || asked.question === 'given' || asked.question === 'alike') return asked;
  if (asked.question !== 'order') return { ...asked, question: asked.question === 'equal' ? 'unequal' : 'equal' };
  return { ...asked, comparisons: asked.comparisons.map(({ node, isNegated }) => ({ node, isNegated: !isNegated })) };
}

function keyIn(sides: readonly AnyNode[], element: Names): string | undefined {
  let side = sides.find((each) => mentions(each, element));
  while (side?.type === 'CallExpression' || side?.type === 'ChainExpression')
    side = side.type === 'ChainExpression' ? side.expression : methodOf(side) ? calledOn(side) : side.arguments[0];
  const isPart = side?.type === 'MemberExpression' && side.computed && side.property.type === 'Literal';
  return propertyOf(isPart ? (side as { object: AnyNode }).object : side) ?? undefined;
}

function askedByCall(
  names: FileNames,
  call: AnyNode & { type: 'CallExpression' },
  element: Names,
  depth: number,
): Asked | null {
  const comparisons = [{ node: call, isNegated: false }];
  const isMethod = call.callee.type === 'MemberExpression' && call.arguments.length === 1;
  const sides = isMethod ? [call.callee, ...call.arguments] : call.arguments;
  if (!sides.some((side) => mentions(side, element))) return null;
  const callee = depth === 0 && !isMethod ? names.functionFor(call.callee) : undefined;
  const [only, ...rest] = callee ? statementsOf(callee.body) : [];
  const returned = only?.type === 'ReturnStatement' ? only.argument : only;
  if (callee && returned && rest.length === 0) {
    const given = callee.params.filter((_, i) => sides[i] && mentions(sides[i], element)).flatMap(namesBoundBy);
    const inner = askedBy(names, returned, new Set(given), depth + 1);
    if (inner) return { ...inner, comparisons: [{ node: call, isNegated: inner.question === 'unequal' }] };
  }
  const isPair = sides.length === 2 && setsElementAgainstKey(sides, element);
  if (isPair && EQUALITY.test(nameOf(call.callee) ?? '')) return { question: 'alike', comparisons };
  return names.ownerOf(call.callee) ? { question: isPair ? 'alike' : 'given', comparisons } : null;
}

export function askedBy(names: FileNames, test: AnyNode, element: Names, depth = 0): Asked | null {
  if (test.type === 'UnaryExpression' && test.operator === '!')
    return negated(askedBy(names, test.argument, element, depth));
  if (test.type === 'LogicalExpression') {
    const both = [test.left, test.right].map((side) => askedBy(names, side, element, depth));
    // A key narrows the search when it must match, or when every alternative is a key.
    for (const decisive of test.operator === '&&' ? ['equal', 'alike', 'order', 'given'] : ['unequal']) {
      const parts = both.filter((each) => each?.question === decisive) as Asked[];
      if (parts.length > 0)
        return { ...parts.at(-1)!, key: parts[0].key, comparisons: parts.flatMap(({ comparisons }) => comparisons) };
    }
    const question = both[0]?.question;
    if (question === undefined || question !== both[1]?.question) return null;
    return { ...both[0]!, comparisons: [{ node: test, isNegated: question === 'unequal' }] };
  }
  if (test.type === 'CallExpression') return askedByCall(names, test, element, depth);
  if (test.type !== 'BinaryExpression') return null;
  const isComparator =
    test.left.type === 'CallExpression' && isNumber(test.right, 0) && test.left.arguments.length === 2;
  const sides = isComparator && test.left.type === 'CallExpression' ? test.left.arguments : [test.left, test.right];
  const question = ORDER.includes(test.operator)
    ? 'order'
    : test.operator.startsWith('==')
      ? 'equal'
      : test.operator.startsWith('!=')
        ? 'unequal'
        : null;
  // `now - t < 3000` is a comparison of `t` with a limit.
  const terms =
    question === 'order'
      ? sides.flatMap((side) =>
          side.type === 'BinaryExpression' && /^[-+]$/.test(side.operator) ? [side.left, side.right] : [side],
        )
      : sides;
  if (
    question === null ||
    !setsElementAgainstKey(terms, element) ||
    terms.some((term) => mixesWithQuery(term, element))
  )
    return null;
  // An index against a limit is the loop's own bookkeeping.
  if (terms.some((term) => propertyOf(term) === 'length' && !mentions(term, element))) return null;
  return { question, key: keyIn(terms, element), comparisons: [{ node: test, isNegated: question === 'unequal' }] };
}

/** Calls that are known to ask something else than whether the element has a key. */
const NO_KEY = /^(has|hasOwn.*|call|apply|includes|startsWith|endsWith|test|exec)$/;

/** Takes a call that is given the element and something else for an equality, which the run has to bear out. */
export function guessedBy(test: AnyNode, element: Names): Asked | null {
  if (test.type === 'UnaryExpression' && test.operator === '!') return negated(guessedBy(test.argument, element));
  if (test.type === 'LogicalExpression' && test.operator === '&&')
    return (
      [test.left, test.right].map((side) => guessedBy(side, element)).find((each) => each?.question === 'equal') ?? null
    );
  if (test.type !== 'CallExpression' || NO_KEY.test(nameOf(test.callee) ?? '')) return null;
  const isOnElement = methodOf(test) !== null && mentions(calledOn(test), element);
  const sides = isOnElement ? [calledOn(test), ...test.arguments] : test.arguments;
  const own = sides.find((side) => mentions(side, element));
  const queries = sides.filter((side) => !mentions(side, element) && !isConstant(side));
  if (own === undefined || queries.length === 0) return null;
  return { question: 'equal', comparisons: [{ node: test, isNegated: false }], witnesses: [own, ...queries] };
}

function isComparison(node: AnyNode): boolean {
  if (node.type === 'BinaryExpression') return ORDER.includes(node.operator);
  return (
    node.type === 'CallExpression' &&
    (isCallOf(node, 'Math', 'min', 'max') || COMPARATOR.test(nameOf(node.callee) ?? ''))
  );
}

/** Whether it works the element and something else into one value, as a distance to a point does. */
function mixesWithQuery(root: AnyNode, element: Names): boolean {
  return contains(root, (node) => {
    if (node.type === 'BinaryExpression')
      return /^[-+*/%^]/.test(node.operator) && setsElementAgainstKey([node.left, node.right], element);
    if (node.type !== 'CallExpression' || isComparison(node)) return false;
    // `text.indexOf(query)` mixes them too, but `list.at(i)` only reads the element.
    const isOfElement = methodOf(node) !== null && mentions(calledOn(node), element);
    return setsElementAgainstKey(isOfElement ? [node.callee, ...node.arguments] : node.arguments, element);
  });
}

/**
 * What `body` compares with one of the names in `best`: a rank that is the element's own, which a heap can hold, or
 * one that depends on a query.
 */
export function rankComparedIn(body: AnyNode, element: Names, best: Names): 'own' | 'query' | null {
  const nodes: AnyNode[] = [];
  full(body, (node) => void nodes.push(node as AnyNode));
  const sources = nodes.filter((node) => isComparison(node) && mentions(node, element) && mentions(node, best));
  if (sources.length === 0) return null;
  for (const node of nodes.reverse()) {
    const [target, value] =
      node.type === 'VariableDeclarator'
        ? [node.id, node.init]
        : node.type === 'AssignmentExpression'
          ? [node.left, node.right]
          : [];
    if (target && value && sources.some((source) => mentions(source, new Set(namesBoundBy(target)))))
      sources.push(value);
  }
  return sources.some((source) => mixesWithQuery(source, element)) ? 'query' : 'own';
}
