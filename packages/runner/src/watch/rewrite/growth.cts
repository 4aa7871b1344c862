// Collections that outlive the function that adds to them, and so may grow without end.
import type { AnyNode } from 'acorn';
import { canWrap, hostOf } from './hosts.cjs';
import type { Plan } from './plan.cjs';
import { isCallOf, isFunction, nameOf, parentOf, propertyOf } from './syntax.cjs';

/** More than the look-ups that one addition to a cache comes with. */
const WHOLE_READ = 1000;

function isEmptyCollection(value: AnyNode): boolean {
  if (value.type === 'ArrayExpression') return value.elements.length === 0;
  if (value.type === 'ObjectExpression') return value.properties.length === 0;
  if (value.type === 'NewExpression')
    return /^(Map|Set)$/.test(nameOf(value.callee) ?? '') && value.arguments.length === 0;
  return isCallOf(value, 'Object', 'create');
}

function functionAround(node: AnyNode): AnyNode | undefined {
  const parent = parentOf(node);
  return parent === undefined || isFunction(parent) ? parent : functionAround(parent);
}

/** The call or the assignment by which a use of a collection adds to it. */
function additionBy(use: AnyNode): AnyNode | undefined {
  const member = parentOf(use);
  if (member?.type !== 'MemberExpression' || member.object !== use) return undefined;
  const action = parentOf(member);
  if (member.computed)
    return action?.type === 'AssignmentExpression' &&
      action.left === member &&
      /^(=|\?\?=|\|\|=)$/.test(action.operator)
      ? action
      : undefined;
  return /^(push|set|add)$/.test(propertyOf(member)!) && action?.type === 'CallExpression' ? action : undefined;
}

/** How much of the collection a use reads. */
function readsBy(use: AnyNode): number {
  const parent = parentOf(use)!;
  if (parent.type === 'BinaryExpression') return 1;
  if (parent.type !== 'MemberExpression')
    return /^(VariableDeclarator|AssignmentExpression|ExportSpecifier|Property)$/.test(parent.type) ? 0 : WHOLE_READ;
  const property = propertyOf(parent);
  return property === null || property === 'get' || property === 'has'
    ? 1
    : property === 'size' || property === 'length'
      ? 0
      : WHOLE_READ;
}

export function planGrowth(plan: Plan): void {
  for (const [name, values] of plan.names.values) {
    const empty = values.find(isEmptyCollection);
    if (empty === undefined) continue;
    const isVariable = parentOf(empty)?.type === 'VariableDeclarator';
    const home = isVariable ? functionAround(empty) : undefined;
    const isIt = (use: AnyNode): boolean =>
      isVariable
        ? use.type === 'Identifier' && (!home || (use.start > home.start && use.end <= home.end))
        : use.type === 'MemberExpression';
    const uses = (plan.names.uses.get(name) ?? []).filter(isIt);
    const additions = uses.filter(
      (use) => additionBy(use) && (!home || functionAround(use) !== home) && plan.peek(use) !== null,
    );
    if (additions.length === 0) continue;
    const sites = additions.flatMap((use) => {
      const addition = additionBy(use)!;
      if (!canWrap(addition)) return [];
      const site = plan.site(addition, 'growth', { steps: ['add'], name });
      plan.probe(site, addition, `@.v(@.d(#)&&@.a(#,${plan.peek(use)})`);
      return [site];
    });
    for (const use of uses) {
      const reads = additionBy(use) ? 0 : readsBy(use);
      const parent = parentOf(use)!;
      const host = reads > 0 ? hostOf(parent.type === 'MemberExpression' ? parent : use)?.node : undefined;
      for (const site of host ? sites.slice(0, 3) : []) {
        if (host!.type === 'ForOfStatement')
          plan.surround(site, (host as AnyNode & { type: 'ForOfStatement' }).body, `{@.u(#,${reads});`, '}');
        else if (host!.type !== 'VariableDeclarator') plan.probe(site, host!, `@.v(@.u(#,${reads})`);
      }
    }
  }
}
