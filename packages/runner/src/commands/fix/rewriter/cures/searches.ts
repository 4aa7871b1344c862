// Recognises a search by equality, in any of the ways that people write one.

import { isTested } from '../holders.js';
import {
  type Binding,
  bare,
  bindingOf,
  child,
  children,
  conjuncts,
  contains,
  countedLoop,
  functionOf,
  isPlainFunction,
  isSame,
  mentions,
  methodCall,
  numberIn,
  ownerOf,
  type Path,
  returnTypeOf,
  soleResult,
  statementsOf,
  usesOf,
  usesOwnThis,
  within,
} from '../syntax.js';

/** `key === needle`, where only the key depends on the element. */
export interface Equality {
  /** The parameter or variable that holds the element. Null with `key`, if the element itself is compared. */
  readonly element: Path | null;
  readonly key: Path | null;
  readonly needle: Path;
  readonly isLoose: boolean;
  /** The conditions that are tested before it. */
  readonly earlier: readonly Path[];
}

export interface Search extends Equality {
  /** The expression or the loop that searches. */
  readonly site: Path;
  readonly list: Path;
  /** With `candidates`, the code goes on to look at each element that has the key. A counted loop needs `positions`. */
  readonly gives: 'presence' | 'absence' | 'position' | 'first' | 'all' | 'candidates' | 'positions';
  /** Only `includes` finds NaN, and takes a hole for undefined. */
  readonly isIncludes?: boolean;
  /** The function or loop that declares the element. */
  readonly scope?: Path;
  /** In a counted loop, the `const item = list[i]` that its body starts with. */
  readonly alias?: Path;
  readonly missing?: string;
}

const bindingsIn = (pattern: Path): Binding[] =>
  Object.keys(pattern.getBindingIdentifiers()).flatMap((name) => pattern.scope.getBinding(name) ?? []);

/** The first equality among these conditions. `own` are the variables that change from one element to the next. */
export function equalityIn(
  conditions: readonly Path[],
  element: Path,
  own: readonly Binding[],
  operator = /^===?$/,
): Equality | null {
  if (
    own.some((binding) =>
      binding.constantViolations.some((change) => change.key !== 'update' && change !== binding.path),
    )
  )
    return null;
  const varies = (path: Path): boolean => own.some((binding) => mentions(path, binding));
  const found = conditions.flatMap((test, i): Equality[] => {
    if (!test.isBinaryExpression() || !operator.test(test.node.operator)) return [];
    const [key, needle] = varies(child(test, 'left')) ? ['left', 'right'] : ['right', 'left'];
    const sides = { key: child(test, key), needle: child(test, needle) };
    // A constant, such as a status, selects the same elements each time.
    const isConstant = !within(sides.needle).some((each) => each.isReferencedIdentifier() || each.isThisExpression());
    if (!varies(sides.key) || varies(sides.needle) || isConstant) return [];
    return [{ ...sides, element, isLoose: test.node.operator.length === 2, earlier: conditions.slice(0, i) }];
  });
  return found[0] ?? null;
}

/** The equality that an element has to pass for a loop's body to do anything. */
function guardIn(statements: readonly Path[], element: Path, own: readonly Binding[]): Equality | null {
  const [first] = statements;
  if (!first?.isIfStatement() || first.node.alternate) return null;
  const [then, ...more] = statementsOf(child(first, 'consequent'));
  const test = child(first, 'test');
  const isCallback = element.listKey === 'params';
  const skips = isCallback ? then?.isReturnStatement({ argument: null }) : then?.isContinueStatement({ label: null });
  if (skips && more.length === 0) return equalityIn([test], element, own, /^!==?$/);
  return statements.length === 1 ? equalityIn(conjuncts(test), element, own) : null;
}

/** The comparison that only asks whether a position is -1. */
function presenceTest(position: Path): Pick<Search, 'site' | 'gives'> | null {
  const site = position.parentPath!;
  if (site.isUnaryExpression({ operator: '~' }) && isTested(site, { isObject: false }))
    return { site, gives: 'presence' };
  if (!site.isBinaryExpression()) return null;
  const number = numberIn(child(site, position.key === 'left' ? 'right' : 'left'));
  const operator =
    position.key === 'left'
      ? site.node.operator
      : site.node.operator.replace(/[<>]/, (sign) => (sign === '<' ? '>' : '<'));
  if (/^(!==?-1|>-1|>=0)$/.test(operator + number)) return { site, gives: 'presence' };
  return /^(===?-1|<=-1|<0)$/.test(operator + number) ? { site, gives: 'absence' } : null;
}

const GIVES = new Map<string, Search['gives']>([
  ['some', 'presence'],
  ['find', 'first'],
  ['findIndex', 'position'],
  ['filter', 'all'],
  ['findLast', 'candidates'],
  ['forEach', 'candidates'],
]);

function methodSearch(site: Path): Search | null {
  const call = methodCall(site);
  if (call === null || call.call !== site || call.args.length !== 1 || call.args[0].isSpreadElement()) return null;
  const {
    receiver: list,
    method,
    args: [argument],
  } = call;
  if (method === 'includes' || method === 'indexOf') {
    const isIncludes = method === 'includes';
    const equality = { element: null, key: null, needle: argument, isLoose: false, earlier: [] };
    return { ...equality, site, list, gives: isIncludes ? 'presence' : 'position', isIncludes };
  }
  if (!GIVES.has(method) || !isPlainFunction(argument) || children(argument, 'params').length !== 1) return null;
  const [element] = children(argument, 'params');
  const isPlain = !element.isRestElement() && !within(element).some((each) => each.isAssignmentPattern());
  if (!isPlain || usesOwnThis(argument) || within(argument).some((each) => each.isIdentifier({ name: 'arguments' })))
    return null;
  const test = method === 'forEach' ? null : soleResult(argument);
  const equality = test
    ? equalityIn(conjuncts(test), element, bindingsIn(element))
    : method === 'forEach' && guardIn(statementsOf(child(argument, 'body')), element, bindingsIn(element));
  if (!equality) return null;
  // A type guard has to stay, as it narrows what is found.
  const isGuard = /^(find|filter)$/.test(method) && returnTypeOf(argument) === 'TSTypePredicate';
  const hasMore = test !== null && (conjuncts(test).length > 1 || isGuard);
  if (hasMore && method === 'findIndex') return null;
  return { ...equality, site, list, scope: argument, gives: hasMore ? 'candidates' : GIVES.get(method)! };
}

function loopSearch(site: Path): Search | null {
  if (!site.isLoop()) return null;
  const statements = statementsOf(child(site, 'body'));
  // A closure over a `var` sees what the last pass left in it.
  const isOwn = (binding: Binding): boolean =>
    usesOf(binding).every((use) => contains(site, use) && (binding.kind !== 'var' || ownerOf(use) === ownerOf(site)));
  if (site.isForOfStatement({ await: false }) && child(site, 'left').isVariableDeclaration()) {
    const element = child(site, 'left.declarations.0.id');
    const isPlain = bindingsIn(element).every(isOwn) && !within(element).some((each) => each.isAssignmentPattern());
    const equality = isPlain ? guardIn(statements, element, bindingsIn(element)) : null;
    return equality && { ...equality, site, list: child(site, 'right'), scope: site, gives: 'candidates' };
  }
  const counted = countedLoop(site);
  if (counted === null || !isOwn(counted.counter)) return null;
  const { counter, list } = counted;
  const [first] = statements;
  const alias = first?.isVariableDeclaration() && first.node.declarations.length === 1 ? first : undefined;
  const item = alias && child(alias, 'declarations.0.init');
  const named = alias ? bindingsIn(child(alias, 'declarations.0.id')) : [];
  if (
    item &&
    !(
      item.isMemberExpression() &&
      isSame(child(item, 'object'), list) &&
      child(item, 'property').isIdentifier() &&
      mentions(item, counter) &&
      named.every(isOwn)
    )
  )
    return null;
  const equality = guardIn(statements.slice(alias ? 1 : 0), child(counter.path, 'id'), [counter, ...named]);
  return equality && { ...equality, site, list, scope: site, alias, gives: 'positions' };
}

/** The search that is all that a function does. */
function wholeSearch(fn: Path): Search | null {
  const result = soleResult(fn);
  if (result)
    return (
      within(result)
        .map(searchAt)
        .find((search) => search?.site === result) ?? null
    );
  const [loop, last, ...more] = isPlainFunction(fn) ? statementsOf(child(fn, 'body')) : [];
  const search = loop && more.length === 0 ? loopSearch(loop) : null;
  if (!search || search.alias || (last && !last.isReturnStatement())) return null;
  const [guard, ...others] = statementsOf(child(loop, 'body'));
  const [hit] = statementsOf(child(guard, 'consequent'));
  if (
    others.length > 0 ||
    !child(guard, 'test').isBinaryExpression() ||
    !hit?.isReturnStatement() ||
    !hit.node.argument
  )
    return null;
  const [found, missing] = [
    child(hit, 'argument'),
    last ? child(last, 'argument').toString() || 'undefined' : 'undefined',
  ];
  const isElement = bindingOf(found) !== undefined && bindingOf(found) === bindingOf(search.element!);
  if (found.isBooleanLiteral({ value: true }) && missing === 'false') return { ...search, gives: 'presence' };
  if (search.gives === 'positions') return isElement && missing === '-1' ? { ...search, gives: 'position' } : null;
  return isElement && /^(null|undefined)$/.test(missing) ? { ...search, gives: 'first', missing } : null;
}

const helpersInHand = new Set<Path>();

/** A call such as `contains(list, x)`, to a function of the file that only searches. */
function helperSearch(site: Path): Search | null {
  const fn = site.isCallExpression() ? functionOf(bindingOf(child(site, 'callee'))) : null;
  if (fn === null || helpersInHand.has(fn)) return null;
  helpersInHand.add(fn);
  const search = wholeSearch(fn);
  helpersInHand.delete(fn);
  const [parameters, args] = [children(fn, 'params'), children(site, 'arguments')];
  if (!search || usesOwnThis(fn) || search.gives === 'candidates' || args.length !== 2 || parameters.length !== 2)
    return null;
  const [list, needle] = [search.list, search.needle].map(
    (path) => args[parameters.findIndex((parameter) => bindingOf(path) && bindingOf(parameter) === bindingOf(path))],
  );
  if (!list || !needle || args.some((each) => each.isSpreadElement())) return null;
  // In a counted loop, the key is written with the helper's own name for the list.
  const isCounted = search.scope?.isForStatement();
  const item = isCounted ? bare(search.key!) : null;
  if (
    item &&
    !(item.isMemberExpression() && isSame(child(item, 'object'), search.list) && bindingOf(child(item, 'property')))
  )
    return null;
  return { ...search, ...(isCounted && { element: null, key: null, scope: undefined }), site, list, needle };
}

export function searchAt(path: Path): Search | null {
  const search = methodSearch(path) ?? loopSearch(path) ?? helperSearch(path);
  return search?.gives === 'position' ? { ...search, ...presenceTest(path) } : search;
}
