// Builtins that go through a collection. Several in a row, as in `Object.values(x).filter(f).map(g)`, are one site.
import type { AnyNode } from 'acorn';
import { DEEP, type MODE, type Shape } from '../protocol.cjs';
import { amongArguments, canWrap, hostOf, time } from './hosts.cjs';
import type { Plan, PlannedSite } from './plan.cjs';
import { changesIn, isAppended, isClosed, isKept, isPrefix, picksExtreme, takesTop, usesPosition } from './shapes.cjs';
import { type Step, stepOf } from './steps.cjs';
import {
  type AnyFunction,
  isFunction,
  isHeavy,
  isNumber,
  methodOf,
  nameOf,
  namesBoundBy,
  parentOf,
  propertyOf,
  startOfBody,
} from './syntax.cjs';
import { planComparisons, testOfCallback } from './tests.cjs';

const STOPS_EARLY = /^(find|findIndex|findLast|findLastIndex|some|every)$/;
const TESTS = /^(find|findIndex|findLast|findLastIndex|some|every|filter|forEach|map)$/;
const CALLS_BACK = /^(find.*|some|every|filter|forEach|map|flatMap|reduce|reduceRight)$/;

/** The steps that lead to `node`, first to last, and what the first of them starts from. */
export function chainOf(plan: Plan, node: AnyNode): { steps: Step[]; sources: AnyNode[] } {
  const step = stepOf(plan, node);
  if (step === null) return { steps: [], sources: [node] };
  const inner = step.sources.map((source) => chainOf(plan, source));
  return { steps: [...inner.flatMap(({ steps }) => steps), step], sources: inner.flatMap(({ sources }) => sources) };
}

function modeOf([first, ...others]: readonly Step[], hasTicks: boolean): keyof typeof MODE {
  if (first.name === 'splice' || first.name === 'shift' || first.name === 'unshift') return 'move';
  if (STOPS_EARLY.test(first.name) && hasTicks) return 'counted';
  return /^(indexOf|includes|findIndex)$/.test(first.name) && others.length === 0 ? 'search' : 'whole';
}

/** Makes a callback tell of each element that it is given. */
function planTicks(plan: Plan, site: PlannedSite, callback: AnyFunction, place: number): void {
  const parameter = callback.params[place];
  const tick = `@.t(#,${(parameter && namesBoundBy(parameter)[0]) ?? 'void 0'})`;
  if (callback.body.type === 'BlockStatement') plan.surround(site, startOfBody(callback.body), `;${tick};`, '');
  else plan.surround(site, callback.body, `(${tick},`, ')');
}

function purposeOf(plan: Plan, node: AnyNode, steps: readonly Step[]): Shape['purpose'] {
  const names = steps.map(({ name }) => name);
  const last = steps.at(-1)!;
  if (names.includes('sort')) return takesTop(plan, node, steps) ? 'top' : undefined;
  if (names.includes('extreme') || (last.name === 'reduce' && picksExtreme(last.operands[0]))) return 'least';
  if (last.name === 'next') return 'first';
  const parent = parentOf(node)!;
  const other = parent.type === 'BinaryExpression' ? parent.right : undefined;
  if (last.isDeep && other?.type === 'Literal' && other.value === '{}') return 'count';
  if (!names.every((name) => /^(keys|list|view)$/.test(name))) return undefined;
  if (parent.type === 'VariableDeclarator' && parent.id.type === 'ArrayPattern')
    return parent.id.elements.length === 1 ? 'first' : undefined;
  const uses =
    parent.type === 'VariableDeclarator' ? plan.names.usesAfter(nameOf(parent.id), parent).map(parentOf) : [parent];
  const counts = uses.filter((use) => propertyOf(use) === 'length').length;
  const firsts = uses.filter((use) => use?.type === 'MemberExpression' && isNumber(use.property, 0)).length;
  return uses.length > 0 && counts + firsts === uses.length ? (firsts > 0 ? 'first' : 'count') : undefined;
}

export function planChain(plan: Plan, node: AnyNode): void {
  const { steps, sources } = chainOf(plan, node);
  const [first] = steps;
  const roots = sources.filter(
    ({ type }) => !/^(Literal|TemplateLiteral|ArrayExpression|ObjectExpression)$/.test(type),
  );
  // `Array.from({ length }, make)` is a loop with no collection.
  if (first?.name === 'map' && sources[0].type === 'ObjectExpression') roots.push(sources[0]);
  if (first === undefined || roots.length === 0) return;
  const purpose = purposeOf(plan, node, steps);
  const host = hostOf(node);
  // A view costs nothing until it is gone through, and a loop is a site of its own.
  if (host === null || (steps.every(({ name }) => name === 'view') && purpose !== 'first')) return;
  const calling = steps.find(({ name }) => CALLS_BACK.test(name));
  const callback = calling?.operands[0];
  const hasTicks = isFunction(callback) && !callback.generator;
  const testing = steps
    .filter(({ name }) => TESTS.test(name) && (name !== 'map' || steps.length === 1))
    .map((step) => ({ step, test: testOfCallback(plan, step.name, step.operands[0]) }));
  const { step: tester, test } = testing.find((each) => each.test?.question) ?? testing[0] ?? {};
  const root = roots.find((each) => plan.peek(each) !== null) ?? roots[0];
  const name = nameOf(root.type === 'LogicalExpression' ? root.left : root);
  const named = tester ?? steps.find((step) => step.name === 'sort') ?? steps.at(-1)!;
  const isReceiver =
    methodOf(first.node) !== null &&
    first.sources[0] === (first.node as { callee?: { object?: AnyNode } }).callee?.object;
  const shape: Shape = {
    steps: steps.map((step) => step.name),
    name: name ?? undefined,
    key: test?.key,
    test: test?.question,
    isGuess: test?.isGuess,
    isPrefix: isPrefix(plan, root, steps) || undefined,
    purpose: purpose ?? test?.purpose,
    changes: test?.skipsSome || changesIn(plan, name, node) || undefined,
    isAppended: isAppended(plan, name) || undefined,
    usesPosition: usesPosition(plan, node, steps.at(-1)!.name) || undefined,
    isClosed: steps.every(({ operands }) => operands.every((each) => isClosed(plan, each))) || undefined,
    isGiven: plan.names.ownerOf(root) !== undefined || undefined,
    isMethod: isReceiver || undefined,
    isKept: isKept(plan, root) || undefined,
  };
  const site = plan.site(
    test?.question || purpose === 'top' || !tester ? named.node : node,
    modeOf(steps, hasTicks),
    shape,
    steps.map((step) => step.node),
  );
  for (const step of steps) for (const part of [step.node, ...(step.parts ?? [])]) plan.claimed.set(part, site);

  const operand = /^(shift|unshift)$/.test(first.name)
    ? '0'
    : /^(splice|includes)$/.test(first.name)
      ? plan.peek(first.operands[0])
      : first.isDeep
        ? `"${DEEP}"`
        : null;
  time(
    plan,
    site,
    host,
    operand,
    roots.flatMap((each) => plan.peek(each) ?? []),
  );
  if (hasTicks) planTicks(plan, site, callback, calling!.name.startsWith('reduce') ? 1 : 0);
  if (test) planComparisons(plan, site, test);
  const needle = shape.isAppended && /^(indexOf|includes)$/.test(first.name) ? first.operands[0] : undefined;
  if (needle && needle.type !== 'Literal' && canWrap(needle)) plan.probe(site, needle, '@.j(#');
  // What runs other code on the way is not the site's time.
  if (isReceiver && isHeavy(first.sources[0]))
    amongArguments(plan, site, first.node as AnyNode & { type: 'CallExpression' }, '@.n(#)');
  for (const each of [...sources, ...steps.flatMap(({ operands }) => operands)])
    if (isHeavy(each) && each.type !== 'ClassExpression' && canWrap(each)) plan.probe(site, each, '@.r(@.p(#)');
}
