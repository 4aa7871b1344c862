import { type AnyNode, type Options, parse } from 'acorn';
import { fullAncestor } from 'acorn-walk';
import { type LoadedFile, type Position, PROBES } from '../protocol.cjs';
import { planCall, planFeeds } from './calls.cjs';
import { planCopy } from './copies.cjs';
import { planKeyUse } from './keys.cjs';
import { iterated, listedBy, planListingUse, planListingVariable } from './listings.cjs';
import { planForEach, planLoop } from './loops.cjs';
import { Plan } from './plan.cjs';
import { canWrap, isFunction, isNumber, type MethodCall, methodOf, nameOf, parentOf, propertyOf } from './syntax.cjs';

export interface Rewritten extends Pick<LoadedFile, 'sites' | 'insertions' | 'lastLines' | 'map'> {
  readonly code: string;
}

export interface Source {
  readonly code: string;
  /** The code as JavaScript with every position kept, if it is TypeScript. */
  readonly javascript?: string;
  readonly isModule: boolean;
}

function parseEither(code: string, isModule: boolean, onComment: Options['onComment']): AnyNode {
  const options = { ecmaVersion: 'latest', allowHashBang: true, onComment } as const;
  try {
    return parse(code, { ...options, sourceType: isModule ? 'module' : 'commonjs' });
  } catch (error) {
    if (isModule) throw error;
    return parse(code, { ...options, sourceType: 'module' });
  }
}

/** Every node, each before those inside it, and linked to its parent. */
function nodesOf(program: AnyNode): AnyNode[] {
  const nodes: AnyNode[] = [];
  fullAncestor(program, (node, _, ancestors) => {
    (node as { parent?: unknown }).parent = ancestors[ancestors.length - 2];
    if (node.type !== 'Identifier' && node.type !== 'Literal') nodes.push(node as AnyNode);
  });
  return nodes.reverse();
}

function planNode(plan: Plan, node: AnyNode): void {
  switch (node.type) {
    case 'ForStatement':
    case 'ForOfStatement':
    case 'ForInStatement':
    case 'WhileStatement':
      planLoop(plan, node);
      break;
    case 'MemberExpression':
      if (propertyOf(node) === 'length') planListingUse(plan, node.object, 'count');
      else if (node.computed && isNumber(node.property, 0)) planListingUse(plan, node.object, 'oldest-listed');
      else if (node.computed) planKeyUse(plan, node);
      break;
    case 'CallExpression': {
      const method = methodOf(node);
      if (method === null) break;
      if (method === 'forEach') planForEach(plan, node);
      else planKeyUse(plan, node);
      if (!plan.claimed.has(node)) planCall(plan, node as MethodCall, method);
      if (!plan.claimed.has(node)) planCopy(plan, node);
      break;
    }
    case 'VariableDeclarator': {
      const { id, init } = node;
      if (init && id.type === 'Identifier') planListingVariable(plan, node, id.name, init);
      if (!init || id.type !== 'ArrayPattern' || id.elements.length !== 1 || id.elements[0]?.type === 'RestElement')
        break;
      if (listedBy(init)) planListingUse(plan, init, 'oldest-listed');
      else if (iterated(init) !== init) planFirstOf(plan, node, iterated(init));
      break;
    }
    case 'ArrayExpression':
    case 'ObjectExpression':
    case 'NewExpression':
      planCopy(plan, node);
      break;
    default:
  }
}

/** `const [first] = map.keys();` does its work in the declaration, so the clock stops after that. */
function planFirstOf(plan: Plan, declarator: AnyNode, map: AnyNode): void {
  const declaration = parentOf(declarator) as AnyNode & { type: 'VariableDeclaration' };
  if (declaration.declarations.length > 1 || parentOf(declaration)?.type !== 'BlockStatement' || !canWrap(map)) return;
  const site = plan.site(declarator, 'oldest', 'map', map);
  plan.surround(site, declaration, '', `;${PROBES}.e(#);`);
  plan.probe(site, map, 'b');
}

/**
 * Inside `with`, a probe's name would be asked of the program's object. asm.js allows no calls of ours, and a failed
 * assertion quotes its own text.
 */
function isClosed(node: AnyNode): boolean {
  if (node.type === 'CallExpression')
    return /^(assert|ok)$/.test(nameOf(node.callee) ?? '') && !node.arguments.some(isFunction);
  if (node.type !== 'BlockStatement') return node.type === 'WithStatement';
  return node.body.some((statement) => 'directive' in statement && statement.directive === 'use asm');
}

function locatorFor(code: string): (offset: number) => Position {
  const starts = [0];
  for (const { index, 0: ending } of code.matchAll(/\r\n?|[\n\u2028\u2029]/g)) starts.push(index + ending.length);
  return (offset) => {
    let low = 0;
    for (let high = starts.length; high - low > 1; ) {
      const middle = (low + high) >>> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle;
    }
    return [low + 1, offset - starts[low]];
  };
}

/** Puts probes into a file's code. `reserve` gives the first of so many unused indices. Throws if it cannot be read. */
export function rewrite({ code, javascript = code, isModule }: Source, reserve: (count: number) => number): Rewritten {
  let map: string | null = null;
  const program = parseEither(javascript, isModule, (_, text) => {
    map = /^[#@] sourceMappingURL=(\S+)\s*$/.exec(text)?.[1] ?? map;
  });
  const nodes = nodesOf(program);
  const closed = new Set<AnyNode | undefined>();
  for (const node of nodes) if (closed.has(parentOf(node)) || isClosed(node)) closed.add(node);
  const open = nodes.filter((node) => !closed.has(node));
  const plan = new Plan(javascript, open);
  for (const node of open) if (!plan.claimed.has(node)) planNode(plan, node);
  planFeeds(plan);

  const base = reserve(plan.sites.length);
  const locate = locatorFor(code);
  const insertions = plan.insertions(base);
  const pieces = insertions.map(({ offset, text }, i) => code.slice(insertions[i - 1]?.offset ?? 0, offset) + text);
  const lastLines = { 1: locate(code.length)[0] } as LoadedFile['lastLines'];
  for (const node of nodes.filter(isFunction)) {
    const [first] = locate(node.start);
    lastLines[first] = Math.max(lastLines[first] ?? 0, locate(node.end)[0]);
  }
  return {
    lastLines,
    code: pieces.join('') + code.slice(insertions.at(-1)?.offset ?? 0),
    map,
    insertions: insertions.map(({ offset, text }) => [...locate(offset), text.length]),
    sites: plan.sites.map(({ offset, mode: _, index, partOf, ...site }) => ({
      ...site,
      index: base + index,
      partOf: partOf === undefined ? undefined : base + partOf,
      at: locate(offset),
    })),
  };
}
