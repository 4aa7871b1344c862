// Strings that are put together from several values and then used as keys.
import type { AnyNode } from 'acorn';
import type { Plan } from './plan.cjs';
import { canWrap, isCallOf, isFunction, isHeavy, methodOf, parentOf, receiverOf, statementsOf } from './syntax.cjs';

function termsOf(node: AnyNode): AnyNode[] {
  return node.type === 'BinaryExpression' && node.operator === '+' ? [...termsOf(node.left), node.right] : [node];
}

/** The values that `node` joins into one string. */
function partsOf(node: AnyNode): readonly (AnyNode | null)[] {
  if (node.type === 'TemplateLiteral') return node.expressions;
  if (node.type === 'CallExpression') {
    const isJoin = methodOf(node) === 'join';
    const list = isJoin ? receiverOf(node) : isCallOf(node, 'JSON', 'stringify') ? node.arguments[0] : undefined;
    return list?.type === 'ArrayExpression' ? list.elements : list?.type === 'ObjectExpression' ? list.properties : [];
  }
  const terms = termsOf(node);
  const hasText = terms.some((term) => term.type === 'Literal' && typeof term.value === 'string');
  return hasText ? terms.filter((term) => term.type !== 'Literal') : [];
}

/** The expression that builds this key: itself, a variable's value, or what a function of this file returns. */
function builderOf(plan: Plan, key: AnyNode): AnyNode | undefined {
  const isCompound = (node: AnyNode): boolean => {
    const parts = partsOf(node);
    return parts.length > 1 && !parts.some((part) => part !== null && isHeavy(part));
  };
  const value = key.type === 'Identifier' ? plan.definitionOf(key) : key;
  if (value === undefined || isCompound(value)) return value;
  const helper = value.type === 'CallExpression' ? plan.definitionOf(value.callee) : undefined;
  const last = isFunction(helper) ? statementsOf(helper.body).at(-1) : undefined;
  const returned = last?.type === 'ReturnStatement' ? last.argument : last;
  return returned && isCompound(returned) ? returned : undefined;
}

/** The expression that reads or writes `object[key]`. None where that is a reference of another kind. */
function accessThrough(member: AnyNode): AnyNode | undefined {
  const parent = parentOf(member)!;
  switch (parent.type) {
    case 'AssignmentExpression':
      return parent.left === member ? parent : member;
    case 'UpdateExpression':
    case 'UnaryExpression':
      return parent;
    case 'VariableDeclarator':
    case 'BinaryExpression':
    case 'LogicalExpression':
    case 'ConditionalExpression':
    case 'IfStatement':
    case 'ReturnStatement':
    case 'MemberExpression':
      return member;
    default:
      return undefined;
  }
}

export function planKeyUse(plan: Plan, node: AnyNode): void {
  const isMember = node.type === 'MemberExpression' && node.computed;
  const isLookUp = node.type === 'CallExpression' && /^(get|set|has|add|delete)$/.test(methodOf(node) ?? '');
  const key = isMember ? node.property : isLookUp ? node.arguments[0] : undefined;
  const builder = key && builderOf(plan, key);
  const access = isMember ? accessThrough(node) : node;
  if (!builder || !access || plan.claimed.has(access) || !canWrap(builder)) return;
  const operands = isLookUp ? node.arguments : access.type === 'AssignmentExpression' ? [key, access.right] : [key];
  const use = plan.time(access, isMember ? node.object : receiverOf(node), operands, 'key-use', 'keyed');
  if (use === undefined) return;
  let site = plan.claimed.get(builder);
  if (site === undefined) {
    site = plan.site(builder, 'key', 'build');
    site.name = use.name;
    // A key that is written in place is timed with its look-up.
    if (builder !== key || isHeavy(key)) plan.probe(site, builder, 'e', 'l');
  }
  use.partOf = site.index;
}
