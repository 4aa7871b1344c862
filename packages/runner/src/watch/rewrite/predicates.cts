// What a condition asks of an element. Only some questions can be answered by a better container.
import type { AnyNode } from 'acorn';
import { full } from 'acorn-walk';
import { contains, isCallOf, mentions, nameOf, namesBoundBy } from './syntax.cjs';

export type Question = 'equal' | 'unequal' | 'order';
type Names = ReadonlySet<string>;

const EQUALITY = /equal|^eq$|same|^is$|^comparator$/i;
const COMPARATOR = /compar|^cmp|less|greater|before|after/i;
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
    return node.type === 'CallExpression' && !isComparison(node) && setsElementAgainstKey(node.arguments, element);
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
