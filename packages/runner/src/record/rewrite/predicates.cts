// What a condition asks of an element. Only some questions can be answered by a better container.
import type { AnyNode } from 'acorn';
import { full } from 'acorn-walk';
import { contains, isCallOf, mentions, nameOf, namesBoundBy } from './syntax.cjs';

export type Question = 'equal' | 'unequal' | 'order';
type Names = ReadonlySet<string>;

const EQUALITY = /equal|^eq$|same|^is$|^comparator$/i;
const ORDER: readonly string[] = ['<', '>', '<=', '>='];
const OPPOSITE = { equal: 'unequal', unequal: 'equal', order: 'order' } as const;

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

export function questionOf(test: AnyNode, element: Names): Question | null {
  if (test.type === 'UnaryExpression' && test.operator === '!') {
    const inner = questionOf(test.argument, element);
    return inner && OPPOSITE[inner];
  }
  if (test.type === 'LogicalExpression') {
    const both = [questionOf(test.left, element), questionOf(test.right, element)];
    // A key narrows the search when it must match, or when every alternative is a key.
    const decisive = test.operator === '&&' ? 'equal' : 'unequal';
    if (both.includes(decisive)) return decisive;
    if (both[0] === both[1]) return both[0];
    return test.operator === '&&' && both.includes(null) ? (both[0] ?? both[1]) : null;
  }
  if (test.type === 'CallExpression' && EQUALITY.test(nameOf(test.callee) ?? '')) {
    const isMethod = test.callee.type === 'MemberExpression' && test.arguments.length === 1;
    return setsElementAgainstKey(isMethod ? [test.callee, ...test.arguments] : test.arguments, element)
      ? 'equal'
      : null;
  }
  if (test.type !== 'BinaryExpression') return null;
  const isComparator = test.left.type === 'CallExpression' && ORDER.includes(test.operator) && isConstant(test.right);
  const sides = isComparator && test.left.type === 'CallExpression' ? test.left.arguments : [test.left, test.right];
  if (!setsElementAgainstKey(sides, element)) return null;
  if (ORDER.includes(test.operator)) return 'order';
  return test.operator.startsWith('==') ? 'equal' : test.operator.startsWith('!=') ? 'unequal' : null;
}

/** Whether an element's rank depends on something else too, as a distance to a point does. No heap can hold that. */
export function ranksByQuery(body: AnyNode, element: Names): boolean {
  const mixes = (parts: readonly AnyNode[]): boolean => setsElementAgainstKey(parts, element);
  return contains(body, (node) => {
    if (node.type === 'BinaryExpression') return /^[-+*/%^]/.test(node.operator) && mixes([node.left, node.right]);
    return node.type === 'CallExpression' && !isCallOf(node, 'Math', 'min', 'max') && nameOf(node.callee) !== 'call'
      ? !/^(compare|cmp)/i.test(nameOf(node.callee) ?? '') && mixes(node.arguments)
      : false;
  });
}

/** Whether it compares an element with one of the names in `best`. */
export function comparesWith(root: AnyNode, element: Names, best: Names): boolean {
  return contains(root, (node) => {
    const compares =
      (node.type === 'BinaryExpression' && ORDER.includes(node.operator)) || isCallOf(node, 'Math', 'min', 'max');
    return compares && mentions(node, element) && mentions(node, best);
  });
}
