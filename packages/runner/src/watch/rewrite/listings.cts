// Arrays that are made from a collection only to be looked through.
import type { AnyNode } from 'acorn';
import { full } from 'acorn-walk';
import type { Form } from '../protocol.cjs';
import type { Plan, PlannedSite } from './plan.cjs';
import {
  isCallOf,
  isFunction,
  isHeavy,
  isNumber,
  methodOf,
  parentOf,
  propertyOf,
  receiverOf,
  scopeOf,
} from './syntax.cjs';

/** The `m` of `m.keys()` and its kin; anything else as it is. */
export function iterated(node: AnyNode): AnyNode {
  const isView = node.type === 'CallExpression' && node.arguments.length === 0;
  return isView && /^(keys|values|entries)$/.test(methodOf(node) ?? '') ? receiverOf(node) : node;
}

/** The collection whose keys or elements `node` lists, as in `Object.keys(x)` and `[...x]`. */
export function listedBy(node: AnyNode): AnyNode | undefined {
  if (node.type === 'ArrayExpression') {
    const [only] = node.elements;
    return node.elements.length === 1 && only?.type === 'SpreadElement' ? iterated(only.argument) : undefined;
  }
  if (node.type !== 'CallExpression' || node.arguments.length !== 1) return undefined;
  const lists = isCallOf(node, 'Object', 'keys', 'values', 'entries') || isCallOf(node, 'Array', 'from');
  return lists ? iterated(node.arguments[0]) : undefined;
}

/** The same, also through `slice()`, and a `map` or `filter` that does next to nothing. */
function derivedFrom(node: AnyNode): AnyNode | undefined {
  if (node.type !== 'CallExpression') return listedBy(node);
  const [callback] = node.arguments;
  const method = methodOf(node);
  const isLight = isFunction(callback) && (method === 'filter' || (method === 'map' && !isHeavy(callback.body)));
  return isLight || (method === 'slice' && callback === undefined) ? receiverOf(node) : listedBy(node);
}

/** Whether the function around `node` removes something from the collection of this name. */
export function removesFrom(plan: Plan, name: string | null, node: AnyNode): boolean {
  return plan.callsOn(name, 'delete', 'splice').some((call) => scopeOf(call) === scopeOf(node));
}

/** If the array that `site` looks through is derived from another collection, deriving it counts towards the site. */
export function planListing(plan: Plan, site: PlannedSite | undefined, array: AnyNode): void {
  if (site === undefined) return;
  const node = array.type === 'Identifier' ? plan.definitionOf(array) : array;
  const source = node && !plan.claimed.has(node) && derivedFrom(node);
  if (!source) return;
  const listing = plan.time(node, source, [], 'listing', 'listing', { partOf: site.index });
  if (listing === undefined) return;
  site.changes ||= removesFrom(plan, listing.name, node);
  planListing(plan, site, source);
}

/** `Object.keys(x).length` and `[...x.keys()][0]`. */
export function planListingUse(plan: Plan, node: AnyNode, form: Form): void {
  const source = !plan.claimed.has(node) && listedBy(node);
  if (source) plan.time(node, source, [], form, 'listing');
}

/** The same through a variable that is put to no other use. */
export function planListingVariable(plan: Plan, declarator: AnyNode, name: string, value: AnyNode): void {
  const block = parentOf(parentOf(declarator)!);
  if (block?.type !== 'BlockStatement' || !listedBy(value)) return;
  const uses: (AnyNode | undefined)[] = [];
  full(block, (node) => {
    if (node.type === 'Identifier' && node.start >= declarator.end && node.name === name) uses.push(parentOf(node));
  });
  const counts = uses.filter((use) => propertyOf(use) === 'length').length;
  const firsts = uses.filter((use) => use?.type === 'MemberExpression' && isNumber(use.property, 0)).length;
  if (uses.length > 0 && counts + firsts === uses.length)
    planListingUse(plan, value, firsts > 0 ? 'oldest-listed' : 'count');
}
