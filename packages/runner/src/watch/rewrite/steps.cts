// Which expressions may go through a whole collection. Whether one does is seen as it runs.
import type { AnyNode } from 'acorn';
import type { Plan } from './plan.cjs';
import { calledOn, isCallOf, isNumber, methodOf, nameOf, parentOf, propertyOf } from './syntax.cjs';

export interface Step {
  readonly node: AnyNode;
  /** A method's name, or a word for several builtins that do the same. */
  readonly name: string;
  /** Where the collection may stand. */
  readonly sources: readonly AnyNode[];
  /** Everything else that is evaluated. */
  readonly operands: readonly AnyNode[];
  /** Nodes inside it that are no steps of their own. */
  readonly parts?: readonly AnyNode[];
  /** Whether it also goes through what the elements hold. */
  readonly isDeep?: boolean;
}

const words = (text: string): string[] => text.split(' ');
const named = (name: string, list: string): [string, string][] => words(list).map((each) => [each, name]);

/** Methods that go through their receiver. */
const METHODS = new Map([
  ...words('find findIndex findLast findLastIndex some every filter forEach map flatMap reduce reduceRight').map(
    (name): [string, string] => [name, name],
  ),
  ...words('includes indexOf lastIndexOf shift unshift splice sort slice concat').map((name): [string, string] => [
    name,
    name,
  ]),
  ['toSorted', 'sort'],
  ...named('copy', 'toSpliced with'),
  ...named('rearrange', 'reverse toReversed flat copyWithin union intersection difference isSubsetOf'),
  ...named('view', 'keys values entries'),
  ...named('match', 'match matchAll search'),
  ...named(
    'text',
    'join split replace replaceAll toLowerCase toUpperCase normalize substring substr endsWith toString copy',
  ),
]);

/** Functions that go through their arguments. */
const FUNCTIONS = new Map([
  ...named('keys', 'Object.keys Object.values Object.entries Object.getOwnPropertyNames Reflect.ownKeys'),
  ...named('list', 'Array.from'),
  ...named('index', 'Object.fromEntries Object.groupBy Map.groupBy Map Set'),
  ...named('text', 'JSON.parse JSON.stringify Buffer.byteLength'),
  ...named('copy', 'structuredClone Buffer.from'),
  ...named('merge', 'Object.assign'),
  ...named('concat', 'Buffer.concat'),
  ...named('extreme', 'Math.min Math.max'),
]);

const spreadIn = (parts: readonly (AnyNode | null)[]): AnyNode[] =>
  parts.flatMap((part) => (part?.type === 'SpreadElement' ? [part.argument] : []));

function othersIn(parts: readonly (AnyNode | null)[]): AnyNode[] {
  return parts.flatMap((part) => {
    if (part === null || part.type === 'SpreadElement') return [];
    return part.type !== 'Property' ? [part] : part.computed ? [part.key, part.value] : [part.value];
  });
}

function spreadStep(node: AnyNode, name: string, parts: readonly (AnyNode | null)[]): Step | null {
  const sources = spreadIn(parts);
  return sources.length > 0 ? { node, name, sources, operands: othersIn(parts) } : null;
}

function functionStep(node: AnyNode, name: string, args: readonly AnyNode[]): Step | null {
  const [first, ...rest] = args;
  if (name === 'extreme') return spreadStep(node, name, args);
  if (first === undefined || args.some(({ type }) => type === 'SpreadElement')) return null;
  if (name === 'merge') return { node, name, sources: first.type === 'ObjectExpression' ? args : rest, operands: [] };
  if (name === 'concat' && first.type === 'ArrayExpression')
    return {
      node,
      name,
      sources: [...othersIn(first.elements), ...spreadIn(first.elements)],
      operands: rest,
      parts: [first],
    };
  if (isCallOf(node, 'JSON', 'parse') && isCallOf(first, 'JSON', 'stringify') && first.type === 'CallExpression') {
    const text = functionStep(first, name, first.arguments);
    return text && { ...text, node, name: 'copy', operands: [...text.operands, ...rest], parts: [first] };
  }
  const isDeep = 'callee' in node && /^(stringify|structuredClone)$/.test(nameOf(node.callee) ?? '');
  return { node, name: name === 'list' && rest.length > 0 ? 'map' : name, sources: [first], operands: rest, isDeep };
}

function methodStep(plan: Plan, node: AnyNode, method: string, args: readonly AnyNode[]): Step | null {
  const receiver = calledOn(node);
  const [first, ...rest] = args;
  if (receiver.type === 'Super') return null;
  if (method === 'call' || method === 'apply') {
    const borrowed = propertyOf(receiver) ?? nameOf(receiver) ?? '';
    if (method === 'apply' && /^(min|max|push|concat)$/.test(borrowed) && rest.length === 1)
      return { node, name: borrowed.length === 3 ? 'extreme' : 'append', sources: rest, operands: [] };
    return first &&
      method === 'call' &&
      METHODS.has(borrowed) &&
      borrowed !== 'toString' &&
      first.type !== 'SpreadElement'
      ? { node, name: METHODS.get(borrowed)!, sources: [first], operands: rest }
      : null;
  }
  if (method === 'next') {
    if (receiver.type !== 'CallExpression') return null;
    if (/\[Symbol\.iterator\]$/.test(plan.textOf(receiver.callee)))
      return { node, name: 'next', sources: [calledOn(receiver)], operands: [] };
    return METHODS.get(methodOf(receiver) ?? '') === 'view'
      ? { node, name: 'next', sources: [receiver], operands: [] }
      : null;
  }
  if (method === 'push') return spreadStep(node, 'append', args);
  if (args.length === 1 && first.type !== 'SpreadElement' && (method === 'exec' || method === 'test'))
    return { node, name: 'match', sources: args, operands: [] };
  // A typed array's `set`, which copies its argument.
  if (
    method === 'set' &&
    first &&
    first.type !== 'SpreadElement' &&
    (rest.length === 0 || (isNumber(rest[0], 0) && first.type !== 'Literal'))
  )
    return { node, name: 'fill', sources: [first], operands: rest };
  if (method === 'subarray' && args.length === 1) return { node, name: 'view', sources: [receiver], operands: args };
  const name = METHODS.get(method);
  if (name === undefined || (name === 'view' && args.length > 0)) return null;
  if (name === 'concat') return { node, name, sources: [receiver, ...othersIn(args), ...spreadIn(args)], operands: [] };
  if (name !== 'splice' || !isNumber(first, 0)) return { node, name, sources: [receiver], operands: args };
  return { node, name: args.length > 2 ? 'unshift' : 'shift', sources: [receiver], operands: args };
}

export function stepOf(plan: Plan, node: AnyNode): Step | null {
  if (node.type === 'ArrayExpression')
    return spreadStep(node, node.elements.length > 1 ? 'concat' : 'list', node.elements);
  if (node.type === 'ObjectExpression')
    return spreadStep(node, node.properties.length > 1 ? 'merge' : 'copy', node.properties);
  if (node.type === 'CallExpression' || node.type === 'NewExpression') {
    const { callee } = node;
    const path = callee.type === 'MemberExpression' ? `${nameOf(callee.object)}.${propertyOf(callee)}` : nameOf(callee);
    const name = FUNCTIONS.get(path ?? '');
    if (name !== undefined) return functionStep(node, name, node.arguments);
    const method = methodOf(node);
    return method === null ? null : methodStep(plan, node, method, node.arguments);
  }
  return null;
}

/** `const [head, ...tail] = list` and `const { [key]: _, ...others } = table` copy the rest. */
export function restTakenFrom(node: AnyNode): AnyNode | undefined {
  if (node.type !== 'VariableDeclarator' || parentOf(parentOf(node)!)?.type.startsWith('For')) return undefined;
  const parts =
    node.id.type === 'ArrayPattern' ? node.id.elements : node.id.type === 'ObjectPattern' ? node.id.properties : [];
  return parts.at(-1)?.type === 'RestElement' ? (node.init ?? undefined) : undefined;
}
