// Expressions that copy a whole collection.
import type { AnyNode } from 'acorn';
import type { Plan } from './plan.cjs';
import { isCallOf, methodOf, nameOf, receiverOf } from './syntax.cjs';

interface Copy {
  /** Where the copied collection may stand. */
  readonly sources: readonly AnyNode[];
  /** Everything that is evaluated on the way. */
  readonly operands: readonly AnyNode[];
  readonly isKeyed: boolean;
  /** Whether the copy differs from its source. */
  readonly changes: boolean;
}

function spreadCopy(parts: readonly (AnyNode | null)[], isKeyed: boolean): Copy {
  const present = parts.filter((part) => part !== null);
  return {
    sources: present.flatMap((part) => (part.type === 'SpreadElement' ? [part.argument] : [])),
    operands: present.flatMap((part) => (part.type === 'Property' ? propertyOperands(part) : [part])),
    isKeyed,
    changes: present.length > 1,
  };
}

function propertyOperands({ computed, key, value, shorthand }: AnyNode & { type: 'Property' }): AnyNode[] {
  return shorthand ? [] : computed ? [key, value] : [value];
}

function copyMadeBy(node: AnyNode): Copy | null {
  if (node.type === 'ArrayExpression') return spreadCopy(node.elements, false);
  if (node.type === 'ObjectExpression') return spreadCopy(node.properties, true);
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return null;
  const operands = node.arguments;
  const [first] = operands;
  if (node.type === 'NewExpression') {
    if (first === undefined || !/^(Map|Set)$/.test(nameOf(node.callee) ?? '')) return null;
    if (first.type === 'ArrayExpression') return spreadCopy(first.elements, true);
    return { sources: operands, operands, isKeyed: true, changes: false };
  }
  if (isCallOf(node, 'Object', 'assign') && first?.type === 'ObjectExpression')
    return { sources: operands, operands, isKeyed: true, changes: operands.length > 2 };
  if (isCallOf(node, 'Array', 'from') && operands.length === 1)
    return { sources: operands, operands, isKeyed: false, changes: false };
  const method = methodOf(node) ?? '';
  if (!/^(concat|slice|toSpliced|with)$/.test(method)) return null;
  const sources = method === 'concat' ? [receiverOf(node), ...operands] : [receiverOf(node)];
  return { sources, operands, isKeyed: false, changes: method !== 'slice' && operands.length > 0 };
}

const sliced = (node: AnyNode): AnyNode => (methodOf(node) === 'slice' ? receiverOf(node) : node);

export function planCopy(plan: Plan, node: AnyNode): void {
  const copy = copyMadeBy(node);
  const source = copy?.sources.map(sliced).find((each) => nameOf(each) !== null);
  if (!copy || !source) return;
  // Slices of the source, as in `[...a.slice(0, i), ...a.slice(i + 1)]`, are part of the copying.
  const slices = copy.sources.filter((each) => each !== sliced(each) && nameOf(sliced(each)) === nameOf(source));
  const others = copy.operands.filter((each) => !slices.includes(each.type === 'SpreadElement' ? each.argument : each));
  const site = plan.time(node, source, others, copy.isKeyed ? 'copy-keyed' : 'copy', 'copy', { changes: copy.changes });
  if (site === undefined) return;
  for (const part of node.type === 'NewExpression' ? [...slices, node.arguments[0]] : slices)
    plan.claimed.set(part, site);
}
