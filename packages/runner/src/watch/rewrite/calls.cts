// Calls of the methods of arrays, maps and sets.
import type { AnyNode } from 'acorn';
import type { Form } from '../protocol.cjs';
import { iterated, planListing, removesFrom } from './listings.cjs';
import type { Plan, Traits } from './plan.cjs';
import { elementNames, type Question, questionOf, rankComparedIn } from './predicates.cjs';
import {
  canWrap,
  isCallOf,
  isFunction,
  isNumber,
  type MethodCall,
  methodOf,
  nameOf,
  namesBoundBy,
  parentOf,
  receiverOf,
  scopeOf,
  statementsOf,
} from './syntax.cjs';

/** `unknown` when the predicate is defined elsewhere; null when it asks what no index can answer. */
function questionAskedBy(plan: Plan, predicate: AnyNode | undefined): Question | 'unknown' | null {
  if (predicate === undefined || nameOf(predicate) === 'Boolean') return null;
  const callback = isFunction(predicate) ? predicate : plan.definitionOf(predicate);
  if (!isFunction(callback)) return 'unknown';
  const last = statementsOf(callback.body).at(-1);
  const test = last?.type === 'ReturnStatement' ? last.argument : last?.type === 'IfStatement' ? last.test : last;
  return test ? questionOf(test, elementNames(callback.params.slice(0, 2).flatMap(namesBoundBy), callback.body)) : null;
}

function picksExtreme(reducer: AnyNode | undefined): boolean {
  if (!isFunction(reducer) || reducer.params.length < 2) return false;
  const [best, ...rest] = reducer.params.map(namesBoundBy);
  const element = elementNames(rest.slice(0, 2).flat(), reducer.body);
  return rankComparedIn(reducer.body, element, new Set(best)) === 'own';
}

function spliceForm([start, count, ...added]: readonly AnyNode[]): Form | null {
  if (count === undefined || (added.length > 0 && !isNumber(count, 0))) return null;
  if (added.length > 0) return isNumber(start, 0) ? 'unshift' : 'splice-in';
  return isNumber(start, 0) ? 'shift' : 'splice-out';
}

function takesOneEnd(sorted: AnyNode): boolean {
  const parent = parentOf(sorted);
  if (parent?.type !== 'MemberExpression' || parent.object !== sorted) return false;
  return parent.computed ? isNumber(parent.property, 0) : /^(shift|pop|at)$/.test(nameOf(parent) ?? '');
}

function arrayForm(plan: Plan, call: MethodCall, method: string): [Form | null, Traits?] {
  const [first] = call.arguments;
  const changes = (): Traits => ({ changes: removesFrom(plan, nameOf(receiverOf(call)), call) });
  switch (method) {
    case 'shift':
    case 'unshift':
      return [method];
    case 'splice':
      return [spliceForm(call.arguments)];
    case 'indexOf':
    case 'lastIndexOf':
    case 'includes':
      // With a place to start from, it is a walk through the array and not a look-up.
      return [call.arguments.length === 1 ? 'search' : null];
    case 'sort':
    case 'toSorted':
      return takesOneEnd(call) && nameOf(receiverOf(call)) === null ? ['least'] : ['sort'];
    case 'reduce':
      return picksExtreme(first) ? ['least', changes()] : [null];
    case 'every':
      return questionAskedBy(plan, first) === 'unequal' ? ['find', { test: 'equal' }] : [null];
    case 'filter': {
      const test = questionAskedBy(plan, first);
      return test === null || test === 'order' ? [null] : ['filter', { test }];
    }
    case 'find':
    case 'findIndex':
    case 'findLast':
    case 'findLastIndex':
    case 'some': {
      const test = questionAskedBy(plan, first);
      if (test === 'order') return ['find-place'];
      return test === 'equal' || test === 'unknown' ? ['find', { test }] : [null];
    }
    default:
      return [null];
  }
}

/** `Math.min(...x)` and `Math.min.apply(null, x)`. */
function planExtreme(plan: Plan, call: MethodCall): void {
  const [first, second] = call.arguments;
  const isSpread = isCallOf(call, 'Math', 'min', 'max') && first?.type === 'SpreadElement' && second === undefined;
  const isApplied = methodOf(call) === 'apply' && /^Math\.(min|max)$/.test(plan.textOf(receiverOf(call)));
  const values = isSpread ? first.argument : isApplied ? second : undefined;
  if (values === undefined) return;
  const source = iterated(values);
  const changes = removesFrom(plan, nameOf(source), call);
  planListing(plan, plan.time(call, source, [], 'least', source === values ? 'array' : 'map', { changes }), values);
}

/** Whether `map.set(key, ...)` follows `map.delete(key)`, which moves an entry to the end. */
function movesToEnd(plan: Plan, call: MethodCall): boolean {
  const keyOf = ({ arguments: [key] }: MethodCall): string | undefined => key && plan.textOf(key);
  return plan
    .callsOn(nameOf(receiverOf(call)), 'delete')
    .some(
      (other) =>
        other.type === 'CallExpression' &&
        other.end <= call.start &&
        scopeOf(other) === scopeOf(call) &&
        keyOf(other as MethodCall) === keyOf(call),
    );
}

export function planCall(plan: Plan, call: MethodCall, method: string): void {
  const receiver = receiverOf(call);
  if (receiver.type === 'Literal' || receiver.type === 'TemplateLiteral') return;
  if (method === 'next') {
    const isOwnIterator =
      receiver.type === 'CallExpression' && /\[Symbol\.iterator\]$/.test(plan.textOf(receiver.callee));
    const map = isOwnIterator ? receiverOf(receiver) : iterated(receiver);
    if (map !== receiver) plan.time(call, map, [], 'oldest', 'map');
  } else if (method === 'set' || method === 'add') {
    if (movesToEnd(plan, call)) plan.time(call, receiver, call.arguments, 'touch', 'map');
  } else if (method === 'call') {
    const [array, ...rest] = call.arguments;
    const borrowed = nameOf(receiver) ?? '';
    const isSearch = /^(indexOf|includes)$/.test(borrowed) && rest.length === 1;
    if (array && (isSearch || borrowed === 'shift'))
      plan.time(call, array, rest, isSearch ? 'search' : 'shift', 'array');
  } else if (method === 'min' || method === 'max' || method === 'apply') {
    planExtreme(plan, call);
  } else {
    const [form, traits] = arrayForm(plan, call, method);
    const site = form ? plan.time(call, receiver, call.arguments, form, 'array', traits) : undefined;
    if (/^(search|find|filter|least)$/.test(form ?? '')) planListing(plan, site, receiver);
  }
}

/** Counts what is pushed onto the arrays that are sorted, scanned or shifted. It also shows who fills a queue. */
export function planFeeds(plan: Plan): void {
  const fed = plan.sites.filter(({ form }) => form === 'shift' || form === 'sort' || form === 'least');
  for (const name of new Set(fed.map((site) => site.name))) {
    for (const call of plan.callsOn(name, 'push')) {
      // Around the whole call, so that the array's own expression stays as it is.
      if (canWrap(call)) plan.probe(plan.site(call, 'feed', 'array', receiverOf(call)), call, 'f');
    }
  }
}
