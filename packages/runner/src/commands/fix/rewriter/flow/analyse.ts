// A points-to analysis of one file (0-CFA): it goes over all the code, in no order, until no set of values grows.
// Syntax that it does not know hands all its parts to code that we cannot see, so that doubt never passes for proof.
import * as t from '@babel/types';
import {
  type Binding,
  bare,
  bindingOf,
  calledGlobal,
  child,
  children,
  contains,
  countedLoop,
  isImplicitKey,
  isMember,
  isSame,
  keyOf,
  numberIn,
  type Path,
} from '../syntax.js';
import { type Call, callGlobal, callMethod } from './builtins.js';
import { Heap } from './heap.js';
import { isReady } from './order.js';
import { type Cell, type Fact, isOnly, Thing, thingsIn, UNKNOWN, type Value, type Values } from './values.js';

export interface Flow {
  readonly facts: readonly Fact[];
  readonly things: readonly Thing[];
  /** Whether `eval` or `with` can reach variables by a way that no analysis follows. */
  readonly isDynamic: boolean;
  valuesOf(path: Path): Values;
}

const INHERITED = Object.getOwnPropertyNames(Object.prototype);
const CONSTANTS: ReadonlyMap<string, Value> = new Map([
  ['undefined', 'nullish'],
  ['NaN', 'number'],
  ['Infinity', 'number'],
]);

const isTypeOnly = (path: Path): boolean =>
  /^TS(Interface|TypeAlias|Declare|TypeAnnotation|TypeParameter|Index|ExpressionWith)/.test(path.type);

const partsOf = (path: Path): Path[] =>
  t.VISITOR_KEYS[path.type]
    .flatMap((key) => path.get(key) as Path | Path[])
    .filter((part) => part.node && !isTypeOnly(part));

/** A string that is sure to hold one of these pieces. */
const textWith = (pieces: readonly string[]): Values =>
  pieces.some((piece) => INHERITED.every((key) => !key.includes(piece))) ? ['name'] : ['string'];

class Analysis {
  readonly heap: Heap = new Heap();
  readonly values: Map<t.Node, Cell> = new Map();
  isDynamic = false;
  private readonly variables: Map<Binding, Cell> = new Map();
  private readonly passed: Map<Thing, Cell[]> = new Map();
  private readonly readiness: Map<t.Node, boolean> = new Map();

  evaluate(path: Path): Values {
    if (!path.node) return ['nullish'];
    const cell = new Set(this.compute(path));
    this.values.set(path.node, cell);
    return [...cell];
  }

  private part(path: Path, key: string): Values {
    return this.evaluate(child(path, key));
  }

  private variable(binding: Binding): Cell {
    if (!this.variables.has(binding)) this.variables.set(binding, new Set(binding.kind === 'module' ? UNKNOWN : []));
    return this.variables.get(binding)!;
  }

  private compute(path: Path): Values {
    const { heap } = this;
    const { node } = path;
    if (bare(path) !== path) return this.evaluate(bare(path));
    if (path.isFunction()) return this.define(path);
    switch (node.type) {
      case 'StringLiteral':
        return INHERITED.includes(node.value) ? ['string'] : ['name'];
      case 'TemplateLiteral':
        for (const part of children(path, 'expressions'))
          if (path.key === 'quasi') heap.escape(this.evaluate(part));
          else heap.convert(part, this.evaluate(part));
        return textWith(node.quasis.map(({ value }) => value.cooked ?? ''));
      case 'NumericLiteral':
        return ['finite'];
      case 'BooleanLiteral':
        return ['boolean'];
      case 'NullLiteral':
        return ['nullish'];
      case 'BigIntLiteral':
        return ['other'];
      case 'RegExpLiteral':
        // Each one is new, and has a state.
        heap.note('effect', path);
        return UNKNOWN;
      case 'Identifier':
        return this.use(path, node.name);
      case 'ThisExpression':
        return this.markFunction(path, 'self');
      case 'ArrayExpression':
        return [
          heap.make(
            'array',
            path,
            children(path, 'elements').flatMap((element) => this.evaluate(element)),
          ),
        ];
      case 'SpreadElement':
        return heap.iterate(child(path, 'argument'), this.part(path, 'argument'));
      case 'ObjectExpression':
        return this.object(path);
      case 'MemberExpression':
      case 'OptionalMemberExpression': {
        const { on, key, isIndex } = this.member(path);
        if (path.key === 'tag') heap.escape(on);
        return heap.read(path, on, key, isIndex, isIndex && isCounted(path));
      }
      case 'CallExpression':
      case 'OptionalCallExpression':
        return [...this.call(path), ...(node.type === 'CallExpression' ? [] : (['nullish'] as const))];
      case 'NewExpression':
        return this.call(path);
      case 'AssignmentExpression': {
        const [left, right] = [child(path, 'left'), child(path, 'right')];
        const values = node.operator === '=' ? this.evaluate(right) : this.operate(path, node.operator.slice(0, -1));
        this.assign(left, values, true);
        return values;
      }
      case 'UpdateExpression': {
        const before = this.part(path, 'argument');
        const after = before.map((value) =>
          value === 'finite' || value === 'other' || value === 'unknown' ? value : 'number',
        );
        this.assign(child(path, 'argument'), after, true);
        return after;
      }
      case 'BinaryExpression':
      case 'LogicalExpression':
        return this.operate(path, node.operator);
      case 'UnaryExpression':
        return this.unary(path, node.operator);
      case 'ConditionalExpression':
        this.part(path, 'test');
        return [...this.part(path, 'consequent'), ...this.part(path, 'alternate')];
      case 'SequenceExpression':
        return children(path, 'expressions')
          .map((each) => this.evaluate(each))
          .at(-1)!;
      case 'AwaitExpression':
        heap.note('pause', path);
        return this.settled(this.part(path, 'argument'));
      case 'YieldExpression':
        heap.note('pause', path);
        return heap.foreign(path, this.part(path, 'argument'));
      default:
        return this.statement(path);
    }
  }

  private statement(path: Path): Values {
    const { heap } = this;
    const { node } = path;
    switch (node.type) {
      case 'VariableDeclarator':
        this.assign(
          child(path, 'id'),
          (path.parent as t.VariableDeclaration).declare ? UNKNOWN : this.part(path, 'init'),
          false,
        );
        return [];
      case 'ReturnStatement': {
        const [values, owner] = [this.part(path, 'argument'), path.getFunctionParent()];
        if (owner) heap.make('function', owner, values);
        return [];
      }
      case 'ForOfStatement':
      case 'ForInStatement': {
        const [left, right] = [child(path, 'left'), child(path, 'right')];
        const on = this.evaluate(right);
        let values: Values = ['string'];
        if (node.type === 'ForInStatement') heap.contents(right, on);
        else values = heap.iterate(right, on);
        if (node.type === 'ForOfStatement' && node.await) {
          heap.note('pause', right);
          values = this.settled(values);
        }
        const isNew = left.isVariableDeclaration();
        this.assign(isNew ? child(left, 'declarations.0.id') : left, values, !isNew);
        return this.part(path, 'body');
      }
      case 'ThrowStatement':
        heap.note('throw', path);
        heap.escape(this.part(path, 'argument'));
        return [];
      case 'CatchClause':
        if (node.param) this.assign(child(path, 'param'), UNKNOWN, false);
        return this.part(path, 'body');
      case 'LabeledStatement':
        return this.part(path, 'body');
      case 'BreakStatement':
      case 'ContinueStatement':
      case 'ImportDeclaration':
        return [];
      case 'WithStatement':
        this.isDynamic = true;
        break;
      case 'Program':
      case 'BlockStatement':
      case 'ExpressionStatement':
      case 'EmptyStatement':
      case 'VariableDeclaration':
      case 'IfStatement':
      case 'ForStatement':
      case 'WhileStatement':
      case 'DoWhileStatement':
      case 'SwitchStatement':
      case 'SwitchCase':
      case 'TryStatement':
        for (const part of partsOf(path))
          if (!part.isDirective() && !part.isInterpreterDirective()) this.evaluate(part);
        if (node.type === 'VariableDeclaration' && node.kind.endsWith('using')) break;
        return [];
    }
    // What a class, an export or an enum declares is in other hands too.
    const declared = path.isExportNamedDeclaration() && path.node.declaration ? child(path, 'declaration') : path;
    if (declared.isDeclaration())
      for (const name of Object.keys(t.getOuterBindingIdentifiers(declared.node))) {
        const binding = path.scope.getBinding(name);
        if (binding && !binding.path.isVariableDeclarator() && !binding.path.isFunction())
          heap.add(this.variable(binding), UNKNOWN);
        if (binding) heap.escape(this.variable(binding));
      }
    if (node.type === 'JSXIdentifier') heap.escape(this.use(path, node.name));
    const parts = partsOf(path).filter((part) => part.key !== 'key' || (node as t.ClassProperty).computed);
    return heap.foreign(
      path,
      parts.flatMap((part) => this.evaluate(part)),
    );
  }

  private use(path: Path, name: string): Values {
    const binding = path.scope.getBinding(name);
    if (binding === undefined) {
      this.isDynamic ||= name === 'eval';
      if (name === 'arguments') return this.markFunction(path, 'arguments');
      if (CONSTANTS.has(name)) return [CONSTANTS.get(name)!];
      this.heap.facts.push({ type: 'read', path, on: UNKNOWN, key: name });
      this.heap.note('throw', path);
      return UNKNOWN;
    }
    this.heap.facts.push({ type: 'use', path, binding });
    if (!this.readiness.has(path.node)) this.readiness.set(path.node, isReady(binding, path));
    const isModelled = ['var', 'let', 'const', 'param', 'hoisted'].includes(binding.kind);
    if (this.readiness.get(path.node)) return [...this.variable(binding), ...(isModelled ? [] : UNKNOWN)];
    this.heap.note('throw', path);
    return [...this.variable(binding), ...(binding.kind === 'var' ? (['nullish'] as const) : [])];
  }

  private markFunction(path: Path, mark: 'self' | 'arguments'): Values {
    const owner = path.findParent((each) => each.isFunction() && !each.isArrowFunctionExpression());
    if (owner) this.heap.add(this.heap.make('function', owner).marks, [mark]);
    return UNKNOWN;
  }

  private settled(values: Values): Values {
    return values.flatMap((value) => (value instanceof Thing && value.kind === 'promise' ? [...value.items] : [value]));
  }

  private define(path: Path<t.Function>): Values {
    const { heap } = this;
    const { node } = path;
    const fn = heap.make('function', path);
    const id =
      'id' in node && node.id
        ? (path.isDeclaration() ? path.parentPath : path).scope.getBinding(node.id.name)
        : undefined;
    if (id) heap.add(this.variable(id), [fn]);
    // In a script, a function that is declared in a block is also seen outside it.
    const isInBlock =
      path.isFunctionDeclaration() && !path.parentPath.isProgram() && !path.parentPath.parentPath!.isFunction();
    if (node.generator || isInBlock || (path.isDeclaration() && !id)) heap.escape([fn]);
    if (path.isMethod() && path.node.computed) this.part(path, 'key');
    const isOpen = fn.marks.has('escaped') || fn.marks.has('arguments');
    for (const [i, cell] of this.parametersOf(fn).entries()) {
      const parameter = children(path, 'params')[i];
      if (isOpen) heap.add(cell, UNKNOWN);
      if (fn.marks.has('arguments')) heap.escape(cell);
      if (parameter.isRestElement())
        this.assign(child(parameter, 'argument'), [heap.make('array', parameter, [...cell])], false);
      else this.assign(parameter, [...cell], false);
    }
    const body = child(path, 'body');
    const result = this.evaluate(body);
    if (body.isExpression()) heap.add(fn.items, result);
    else if (!statementsEndInReturn(body)) heap.add(fn.items, ['nullish']);
    return [fn];
  }

  private parametersOf(fn: Thing): Cell[] {
    if (!this.passed.has(fn))
      this.passed.set(
        fn,
        children(fn.site, 'params').map(() => new Set()),
      );
    return this.passed.get(fn)!;
  }

  private invoke(path: Path, callees: Values, given: readonly Values[], self: Values = []): Values {
    const { heap } = this;
    return callees.flatMap((fn): Values => {
      if (!(fn instanceof Thing) || fn.kind !== 'function') return heap.foreign(path, [...given.flat(), ...self]);
      const { params, async, generator } = fn.site.node as t.Function;
      // TypeScript's `this` parameter takes no argument.
      const args = t.isIdentifier(params[0], { name: 'this' }) ? [UNKNOWN, ...given] : given;
      heap.facts.push({ type: 'call', path, callee: fn.site });
      if (fn.marks.has('self')) heap.escape(self);
      if (fn.marks.has('arguments')) heap.escape(args.flat());
      for (const [i, cell] of this.parametersOf(fn).entries())
        heap.add(cell, params[i].type === 'RestElement' ? args.slice(i).flat() : (args[i] ?? ['nullish']));
      if (generator) return heap.foreign(path, []);
      return async ? [heap.make('promise', fn.site, this.settled([...fn.items]))] : [...fn.items];
    });
  }

  private call(path: Path): Values {
    const { heap } = this;
    const callee = bare(child(path, 'callee'));
    const written = children(path, 'arguments');
    let args = written.map((each) => this.evaluate(each));
    const name = calledGlobal(path);
    const isSpread = written.some((each) => each.isSpreadElement());
    const method = isMember(callee) ? keyOf(callee) : null;
    // After a spread, no argument has a known place. These functions treat all alike.
    const isModelled = !isSpread || method === 'push' || method === 'concat' || name?.startsWith('Math.') === true;
    if (!isModelled) {
      heap.escape(args.flat());
      args = args.map(() => UNKNOWN);
    }
    if (isSpread) heap.note('throw', path);
    const call: Call = { heap, path, args, invoke: (callees, given) => this.invoke(path, callees, given) };
    const known = name !== null && isModelled ? callGlobal(name, call) : null;
    if (known !== null) return known;
    if (!isModelled || path.isNewExpression()) {
      const self = isMember(callee) ? this.member(callee).on : this.evaluate(callee);
      return heap.foreign(path, [...self, ...args.flat()]);
    }
    if (!isMember(callee)) return this.invoke(path, this.evaluate(callee), args);
    const { on, key, isIndex } = this.member(callee);
    return on.flatMap((receiver): Values => {
      if (receiver === 'nullish') return heap.read(callee, [receiver], key);
      if (receiver instanceof Thing && (receiver.kind === 'object' || isIndex))
        return this.invoke(path, heap.read(callee, [receiver], key, isIndex), args, [receiver]);
      return (key === null ? null : callMethod(receiver, key, call)) ?? heap.foreign(path, [receiver, ...args.flat()]);
    });
  }

  private member(path: Path): { on: Values; key: string | null; isIndex: boolean } {
    const on = this.part(path, 'object');
    const key = keyOf(path);
    if (!(path.node as t.MemberExpression).computed) return { on, key, isIndex: false };
    const keys = this.part(path, 'property');
    this.heap.convert(path, keys);
    // No values yet is no reason to give up on an array: a later pass has them.
    return { on, key, isIndex: keys.length === 0 || isOnly(keys, 'finite', 'number', 'nullish') };
  }

  private object(path: Path): Values {
    const { heap } = this;
    const made = heap.make('object', path);
    for (const property of children(path, 'properties')) {
      if (property.isSpreadElement()) {
        const on = this.part(property, 'argument');
        heap.facts.push({ type: 'read', path: property, on, key: null });
        for (const from of on) {
          if (!(from instanceof Thing) || from.kind !== 'object') heap.add(made.items, heap.contents(property, [from]));
          else {
            heap.add(made.items, from.items);
            for (const [key, cell] of from.properties) heap.add(heap.property(made, key), cell);
          }
        }
        continue;
      }
      const key = keyOf(property);
      const values = property.isObjectMethod() ? this.evaluate(property) : this.part(property, 'value');
      if (property.isObjectProperty({ computed: true })) heap.convert(property, this.part(property, 'key'));
      heap.add(key === null ? made.items : heap.property(made, key), values);
      if (key !== null) made.given.add(key);
      if (key === '__proto__' || isImplicitKey(property)) heap.escape([made]);
    }
    return [made];
  }

  /** `isChange`: the target had a value before. */
  private assign(written: Path, values: Values, isChange: boolean): void {
    const { heap } = this;
    const target = bare(written);
    if (target.isIdentifier()) {
      const binding = bindingOf(target);
      this.values.set(target.node, new Set(values));
      if (binding === undefined) heap.write(target, UNKNOWN, target.node.name, values);
      else heap.add(this.variable(binding), values);
      if (binding && (isChange || binding.kind === 'var')) heap.facts.push({ type: 'assign', path: target, binding });
    } else if (isMember(target)) {
      const { on, key, isIndex } = this.member(target);
      heap.write(target, on, key, values, isIndex);
    } else if (target.isAssignmentPattern()) {
      this.assign(child(target, 'left'), [...values, ...this.part(target, 'right')], isChange);
    } else if (target.isArrayPattern()) {
      const items = heap.iterate(target, values);
      for (const element of children(target, 'elements').filter(({ node }) => node))
        if (element.isRestElement())
          this.assign(child(element, 'argument'), [heap.make('array', element, items)], isChange);
        else this.assign(element, [...items, 'nullish'], isChange);
    } else if (target.isObjectPattern()) {
      for (const property of children(target, 'properties')) {
        if (property.isObjectProperty({ computed: true })) this.part(property, 'key');
        if (property.isRestElement())
          this.assign(
            child(property, 'argument'),
            [heap.make('object', property, heap.contents(property, values))],
            isChange,
          );
        else this.assign(child(property, 'value'), heap.read(property, values, keyOf(property)), isChange);
      }
    } else if (target.isTSParameterProperty()) {
      this.assign(child(target, 'parameter'), heap.foreign(target, values), isChange);
    }
  }

  private unary(path: Path, operator: string): Values {
    const argument = bare(child(path, 'argument'));
    if (operator === 'delete' && isMember(argument)) {
      const { on, key, isIndex } = this.member(argument);
      this.heap.write(argument, on, key, [], isIndex);
      for (const thing of thingsIn(on)) this.heap.add(thing.marks, ['shrinks']);
      return ['boolean'];
    }
    const values = this.evaluate(argument);
    if (operator === '!' || operator === 'delete') return ['boolean'];
    if (operator === 'void') return ['nullish'];
    if (operator === 'typeof') return ['name'];
    this.heap.convert(path, values);
    return operator === '~' || numberIn(path) ? ['finite'] : ['number'];
  }

  private operate(path: Path, operator: string): Values {
    const sides = [child(path, 'left'), child(path, 'right')];
    const [left, right] = sides.map((side) => this.evaluate(side));
    if (operator === '||' || operator === '??') return [...left.filter((value) => value !== 'nullish'), ...right];
    if (operator === '&&') return [...left.filter((value) => !(value instanceof Thing)), ...right];
    if (operator === '===' || operator === '!==') return ['boolean'];
    const both = [...left, ...right];
    this.heap.convert(path, both);
    if (operator === 'in' || operator === 'instanceof') this.heap.note('throw', path);
    if (/^([=!]=|[<>]=?|in|instanceof)$/.test(operator)) return ['boolean'];
    if (left.length === 0 || right.length === 0) return [];
    const isLoose = (values: Values): boolean => values.includes('unknown') || values.includes('other');
    const big: Values = isLoose(left) && isLoose(right) ? ['other'] : [];
    if (/^([&|^]|<<|>>>?)$/.test(operator)) return ['finite', ...big];
    if (operator === '+') {
      const pieces = sides.flatMap((side) => (side.isStringLiteral() ? side.node.value : []));
      if ([left, right].some((values) => isOnly(values, 'name', 'string'))) return textWith(pieces);
      if (!isOnly(both, 'finite', 'number', 'boolean', 'nullish')) return ['string', 'number', ...big];
    }
    // With a positive literal, neither Infinity - Infinity nor 0 * -1 can come up.
    const staysFinite =
      /^[-+*]$/.test(operator) && isOnly(both, 'finite') && sides.some((side) => numberIn(side)! >= 1);
    return [staysFinite ? 'finite' : 'number', ...big];
  }
}

function statementsEndInReturn(statement: Path): boolean {
  if (statement.isBlockStatement()) return children(statement, 'body').some(statementsEndInReturn);
  if (statement.isIfStatement())
    return ['consequent', 'alternate'].every((key) => statementsEndInReturn(child(statement, key)));
  return statement.isReturnStatement() || statement.isThrowStatement();
}

/** Whether this is the `list[i]` of a loop that counts `i` up to `list.length`. */
function isCounted(member: Path): boolean {
  const counter = bindingOf(child(member, 'property'));
  const loop = counter?.path.parentPath?.parentPath;
  const counted = loop ? countedLoop(loop) : null;
  return (
    counted !== null &&
    contains(child(loop!, 'body'), member) &&
    (counter!.kind === 'let' || member.getFunctionParent() === loop!.getFunctionParent()) &&
    bindingOf(counted.list)?.constant === true &&
    isSame(counted.list, child(member, 'object'))
  );
}

export function analyse(program: Path): Flow {
  const analysis = new Analysis();
  const { heap, values } = analysis;
  do {
    heap.hasGrown = false;
    heap.facts = [];
    analysis.evaluate(program);
    heap.spreadEscapes();
  } while (heap.hasGrown);
  return {
    facts: heap.facts,
    things: heap.things,
    isDynamic: analysis.isDynamic,
    valuesOf: (path) => [...(values.get(bare(path).node) ?? UNKNOWN)],
  };
}
