// Parsing, and the questions about syntax that several cures ask.
import { type ParserPlugin, parse } from '@babel/parser';
import babel, { type Binding, type NodePath } from '@babel/traverse';
import * as t from '@babel/types';

export type Path<Node = t.Node> = NodePath<Node>;
export type { Binding };

export const isTypeScript = (file: string): boolean => /\.[cm]?tsx?$/.test(file);

/** Throws a SyntaxError for what it cannot read. */
export function parseProgram(source: string, file: string): Path<t.Program> {
  const plugins: ParserPlugin[] = ['decorators'];
  if (isTypeScript(file)) plugins.push('typescript');
  if (!/\.[cm]?ts$/.test(file)) plugins.push('jsx');
  const tree = parse(source, { sourceType: 'unambiguous', allowReturnOutsideFunction: true, plugins });
  let program!: Path<t.Program>;
  // Node gives a CommonJS module's exports as its default, and a bundler gives their `default`.
  (babel.default ?? babel)(tree, {
    Program(path) {
      program = path;
      path.stop();
    },
  });
  return program;
}

export const child = (path: Path, key: string): Path => path.get(key) as Path;
export const children = (path: Path, key: string): Path[] => path.get(key) as Path[];

const isTypeWrapper = ({ type }: t.Node): boolean =>
  /^TS(As|Satisfies|NonNull)Expression$|^TSTypeAssertion$/.test(type);

/** The expression inside any type assertions. */
export function bare(path: Path): Path {
  return isTypeWrapper(path.node) ? bare(child(path, 'expression')) : path;
}

/** The expression with the type assertions around it. */
export function wrapped(path: Path): Path {
  return isTypeWrapper(path.parent) ? wrapped(path.parentPath!) : path;
}

export function contains(outer: Path, inner: Path): boolean {
  return outer.node.start! <= inner.node.start! && inner.node.end! <= outer.node.end!;
}

/** The path and all below it, outermost first. */
export function within(path: Path): Path[] {
  const all = [path];
  path.traverse({ enter: (each) => void all.push(each) });
  return all;
}

export function bindingOf(path: Path): Binding | undefined {
  const { node, scope } = bare(path);
  return node.type === 'Identifier' ? scope.getBinding(node.name) : undefined;
}

/** The places that read a variable when the program runs. An export is one, and a type is not. */
export function usesOf(binding: Binding): Path[] {
  return binding.referencePaths.filter((path) => !path.findParent((parent) => parent.isTSTypeQuery()));
}

export function mentions(path: Path, binding: Binding | undefined): boolean {
  return [...(binding?.referencePaths ?? []), ...(binding?.constantViolations ?? [])].some((use) =>
    contains(path, use),
  );
}

export const isMember = (path: Path): boolean => path.isMemberExpression() || path.isOptionalMemberExpression();

/** The name in `a.name`, `a['name']` or `{ name: 1 }`, and null if it is computed. */
export function keyOf({ node }: Path): string | null {
  const { computed, key, property } = node as { computed?: boolean; key?: t.Node; property?: t.Node };
  const name = (key ?? property)!;
  if (name.type === 'StringLiteral') return name.value;
  return !computed && name.type === 'Identifier' ? name.name : null;
}

/** The language calls these with no call in the source. */
export const IMPLICIT_METHODS: readonly string[] = ['toString', 'valueOf', 'toJSON', 'then'];

/** Whether a method, a property or a member is one of those, an accessor, or under a key such as `Symbol.toPrimitive`. */
export function isImplicitKey(path: Path): boolean {
  const { kind = '', computed } = path.node as { kind?: string; computed?: boolean };
  const name = computed ? globalName(child(path, isMember(path) ? 'property' : 'key')) : null;
  return IMPLICIT_METHODS.includes(keyOf(path)!) || /^[gs]et$/.test(kind) || name?.startsWith('Symbol.') === true;
}

export interface MethodCall {
  readonly call: Path;
  readonly receiver: Path;
  readonly method: string;
  readonly args: Path[];
}

export function methodCall(path: Path): MethodCall | null {
  const call = bare(path);
  if (!call.isCallExpression()) return null;
  const callee = child(call, 'callee');
  const method = callee.isMemberExpression() ? keyOf(callee) : null;
  return method === null
    ? null
    : { call, receiver: child(callee, 'object'), method, args: children(call, 'arguments') };
}

/** The call of a method on this expression. */
export function callOn(path: Path): MethodCall | null {
  const { key, parentPath } = wrapped(path);
  return key === 'object' && parentPath!.key === 'callee' ? methodCall(parentPath!.parentPath!) : null;
}

/** The `Object.keys` of `Object.keys(x)`, or the `String` of `String(x)`, unless the file has its own. */
export function globalName(path: Path): string | null {
  if (path.isIdentifier()) return bindingOf(path) ? null : path.node.name;
  if (!path.isMemberExpression() || keyOf(path) === null) return null;
  const owner = globalName(child(path, 'object'));
  return owner && `${owner}.${keyOf(path)}`;
}

export const calledGlobal = (path: Path): string | null =>
  path.isCallExpression() || path.isNewExpression() ? globalName(child(path, 'callee')) : null;

/** A variable, `this`, or a named property of one. */
export function isName(path: Path): boolean {
  const inner = bare(path);
  if (inner.isMemberExpression()) return !inner.node.computed && isName(child(inner, 'object'));
  return inner.isIdentifier() || inner.isThisExpression();
}

/** Whether two expressions are written alike, over the same variables. */
export function isSame(a: Path, b: Path): boolean {
  const [left, right] = [within(bare(a)), within(bare(b))];
  return (
    t.isNodesEquivalent(bare(a).node, bare(b).node) &&
    left.every((each, i) => !each.isReferencedIdentifier() || bindingOf(each) === bindingOf(right[i]))
  );
}

export function numberIn(path: Path): number | null {
  if (path.isNumericLiteral()) return path.node.value;
  const inner = path.isUnaryExpression({ operator: '-' }) ? numberIn(child(path, 'argument')) : null;
  return inner === null ? null : -inner;
}

/** The `x` of `x.length`. */
export function lengthOwner(path: Path): Path | null {
  return path.isMemberExpression() && keyOf(path) === 'length' ? child(path, 'object') : null;
}

export function conjuncts(path: Path): Path[] {
  if (!path.isLogicalExpression({ operator: '&&' })) return [path];
  return [...conjuncts(child(path, 'left')), ...conjuncts(child(path, 'right'))];
}

export const statementsOf = (body: Path): Path[] => (body.isBlockStatement() ? children(body, 'body') : [body]);

/** A function written in place, which neither awaits nor yields. */
export function isPlainFunction(path: Path | undefined): boolean {
  return !!path?.isFunction() && !path.node.async && !path.node.generator;
}

/** The kind of node that a function's return type is written as. */
export const returnTypeOf = ({ node }: Path): string | undefined =>
  ((node as t.Function).returnType as t.TSTypeAnnotation | undefined)?.typeAnnotation.type;

/** What a function returns, if that is all that it does. */
export function soleResult(fn: Path | undefined): Path | null {
  if (!isPlainFunction(fn)) return null;
  const [only, ...more] = statementsOf(child(fn!, 'body'));
  if (only === undefined || more.length > 0) return null;
  if (only.isReturnStatement()) return only.node.argument ? child(only, 'argument') : null;
  return only.isExpression() ? only : null;
}

/** The function that a variable always holds. */
export function functionOf(binding: Binding | undefined): Path | null {
  if (!binding?.constant) return null;
  const value = binding.path.isVariableDeclarator() ? child(binding.path, 'init') : binding.path;
  return value.isFunction() ? value : null;
}

/** The methods of an array that call their first argument for its elements, and are then done with it. */
export const VISITORS: ReadonlySet<string> = new Set(
  'forEach map flatMap filter some every find findIndex findLast findLastIndex reduce reduceRight sort toSorted'.split(
    ' ',
  ),
);

/** The call that goes through a collection with this function. */
export function visitBy(fn: Path): MethodCall | null {
  const call = fn.listKey === 'arguments' ? methodCall(fn.parentPath!) : null;
  if (call === null || !isPlainFunction(fn)) return null;
  const isVisitor = calledGlobal(call.call) === 'Array.from' ? fn.key === 1 : fn.key === 0 && VISITORS.has(call.method);
  return isVisitor ? call : null;
}

/** The function or program that runs this code. */
export const ownerOf = (path: Path): Path =>
  path.findParent((each) => each.isFunction() || each.isProgram() || each.isClassBody())!;

/** Whether a function has its own `this`, and uses it. */
export const usesOwnThis = (fn: Path): boolean =>
  fn.isFunction() && !fn.isArrowFunctionExpression() && within(fn).some((each) => each.isThisExpression());

/** The counter and the list of `for (let i = 0; i < list.length; i++)`, if only its head changes the counter. */
export function countedLoop(loop: Path): { counter: Binding; list: Path } | null {
  if (!loop.isForStatement()) return null;
  const [init, test, update] = ['init', 'test', 'update'].map((key) => child(loop, key));
  if (!init.isVariableDeclaration() || init.node.declarations.length !== 1) return null;
  const [declarator] = children(init, 'declarations');
  const counter = bindingOf(child(declarator, 'id'));
  if (!counter || numberIn(child(declarator, 'init')) !== 0 || !test.isBinaryExpression({ operator: '<' })) return null;
  const steps =
    (update.isUpdateExpression({ operator: '++' }) && bindingOf(child(update, 'argument')) === counter) ||
    (update.isAssignmentExpression({ operator: '+=' }) &&
      bindingOf(child(update, 'left')) === counter &&
      numberIn(child(update, 'right')) === 1);
  const list = lengthOwner(child(test, 'right'));
  const isCounted =
    steps &&
    bindingOf(child(test, 'left')) === counter &&
    counter.constantViolations.every((change) => contains(update, change));
  return isCounted && list !== null && isName(list) ? { counter, list } : null;
}

/** Whether this expression is assigned to, counted up or deleted. */
export function isTarget(path: Path): boolean {
  const { key, parentPath: parent } = wrapped(path);
  if (parent!.isAssignmentExpression() || parent!.isAssignmentPattern() || parent!.isForXStatement())
    return key === 'left';
  if (parent!.isObjectProperty()) return key === 'value' && parent.parentPath.isObjectPattern();
  return (
    parent!.isUpdateExpression() ||
    parent!.isUnaryExpression({ operator: 'delete' }) ||
    parent!.isArrayPattern() ||
    parent!.isRestElement()
  );
}

/** The statement that is nothing but this expression. */
export function statementOf(path: Path): Path | null {
  return path.parentPath!.isExpressionStatement() ? path.parentPath : null;
}
