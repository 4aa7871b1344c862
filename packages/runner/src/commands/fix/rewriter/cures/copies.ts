// Recognises a copy that adds to what it copies, and writes the statements that add the same in place.
import { behaviourOf } from '../effects.js';
import { isOnly, itemsOf, mayBe, Thing } from '../flow/values.js';
import { isEmptyLiteral } from '../holders.js';
import { elementNames, type Job } from '../job.js';
import { bare, calledGlobal, child, children, isName, isSame, keyOf, methodCall, type Path } from '../syntax.js';

export interface Copy {
  readonly path: Path;
  /** What is copied, and the `??` or `||` that stands an empty one in for it. */
  readonly base: Path;
  readonly fallback: string | null;
  readonly form: 'append' | 'prepend' | 'concat' | 'object';
  /** Elements, arguments or properties. In `Object.assign`, an argument stands for its spread. */
  readonly additions: readonly Path[];
}

function copyWith(path: Path, written: Path | undefined, form: Copy['form'], additions: Path[]): Copy | null {
  if (!written || additions.length === 0 || additions.some(({ node }) => !node)) return null;
  const source = bare(written);
  const hasFallback =
    source.isLogicalExpression() && source.node.operator !== '&&' && isEmptyLiteral(child(source, 'right'));
  const fallback = hasFallback ? (source.node as { operator: string }).operator : null;
  return { path, base: hasFallback ? bare(child(source, 'left')) : source, fallback, form, additions };
}

/** `isBase` tells what has to be copied. */
export function copyIn(written: Path, isBase: (path: Path) => boolean): Copy | null {
  const path = bare(written);
  const spread = (part: Path | undefined): Path | undefined =>
    part?.isSpreadElement() ? child(part, 'argument') : undefined;
  const found: (Copy | null)[] = [];
  const call = methodCall(path);
  if (path.isArrayExpression()) {
    const [first, ...rest] = children(path, 'elements');
    found.push(copyWith(path, spread(first), 'append', rest));
    if (rest.length === 1 && !spread(first)) found.push(copyWith(path, spread(rest[0]), 'prepend', [first]));
  } else if (path.isObjectExpression()) {
    const [first, ...rest] = children(path, 'properties');
    found.push(copyWith(path, spread(first), 'object', rest));
  } else if (calledGlobal(path) === 'Object.assign') {
    const [empty, first, ...rest] = call!.args;
    const properties = rest.flatMap((each) => (each.isObjectExpression() ? children(each, 'properties') : each));
    if (empty?.isObjectExpression() && isEmptyLiteral(empty) && !rest.some(spread))
      found.push(copyWith(path, first, 'object', properties));
  } else if (call?.method === 'concat' && !call.args.some(spread)) {
    const [only] = call.args;
    const isLiteral = call.args.length === 1 && only.isArrayExpression();
    found.push(
      copyWith(
        path,
        call.receiver,
        isLiteral ? 'append' : 'concat',
        isLiteral ? children(only, 'elements') : call.args,
      ),
    );
  }
  // A method, or a function that takes its name from its key, is not the same when it is assigned.
  const isPlain = (part: Path): boolean =>
    !part.isObjectMethod() &&
    !(part.isObjectProperty() && (keyOf(part) === '__proto__' || /Function|Class/.test(part.node.value.type)));
  return found.find((copy) => copy && isBase(copy.base) && copy.additions.every(isPlain)) ?? null;
}

/** The copy of `base[key]` that a property of a copy of `base` holds. */
export function innerCopy({ base }: Copy, property: Path): Copy | null {
  if (!property.isObjectProperty()) return null;
  const key = child(property, 'key');
  return copyIn(child(property, 'value'), (inner) => {
    if (!inner.isMemberExpression() || !isSame(child(inner, 'object'), base)) return false;
    if (keyOf(property) !== null) return keyOf(property) === keyOf(inner);
    return inner.node.computed && isName(key) && isSame(child(inner, 'property'), key);
  });
}

/** A plain object inherits some keys, and assigning to `__proto__` makes no key. */
export function needPlainName(key: Path, job: Job, isRead: boolean): void {
  const values = job.flow.valuesOf(key);
  if (mayBe(values, 'string', 'other') || values.some((value) => value instanceof Thing))
    job.assume(`${job.shown(key)} is never "__proto__"${isRead ? ', or another key that objects inherit' : ''}`);
}

/** Writes one copy's statements. Side by side, the old code runs first, and keeps each operand for the new. */
export class InPlace {
  private readonly kept: [Path, string][] = [];
  /** The operands, in the order in which they are computed, and whether each comes after a change in place. */
  readonly operands: { readonly path: Path; readonly isLate: boolean }[] = [];
  private hasChanged = false;

  /** `isKeyless`: its type is `{}`, to which TypeScript lets no key be assigned. */
  constructor(
    private readonly job: Job,
    private readonly isKeyless: boolean = false,
  ) {}

  /** `target` is where the copy is stored. */
  statements(copy: Copy, target: string): string[] {
    const { job } = this;
    const empty = copy.form === 'object' ? '{}' : '[]';
    const isOptional = copy.fallback !== null || (copy.form === 'object' && copy.base.isMemberExpression());
    const into = isOptional ? `(${target} ${copy.fallback ?? '??'}= ${empty})` : target;
    const lines = this.adding(copy, into);
    if (!job.isChecking) return lines;
    return [
      `${job.editor.variable} ${this.store} = []`,
      `${this.store}.old = ${job.editor.text(copy.path, this.kept)}`,
      ...lines,
    ];
  }

  /** The comparison with what the old code gave. */
  check(now: string): string[] {
    return this.job.isChecking ? [this.job.either(`${this.store}.old`, now, 4)] : [];
  }

  private name: string | undefined;
  private get store(): string {
    this.name ??= this.job.editor.name('$operands');
    return this.name;
  }

  private operand(path: Path, isSpread = false): string {
    const text = this.job.editor.argument(path);
    this.operands.push({ path, isLate: this.hasChanged });
    if (!this.job.isChecking || (isName(path) && !isSpread)) return text;
    const slot = `${this.store}[${this.kept.length}]`;
    this.kept.push([path, `(${slot} = ${isSpread ? `[...${text}]` : text})`]);
    return slot;
  }

  private adding(copy: Copy, into: string): string[] {
    const { form, additions } = copy;
    if (form === 'prepend') return [`${into}.unshift(${this.operand(additions[0])})`];
    if (form === 'append' && !additions.some((each) => each.isSpreadElement()))
      return [`${into}.push(${additions.map((each) => this.operand(each)).join(', ')})`];
    // A call computes all of its arguments before it reads any.
    const later = copy.path.isCallExpression() && form !== 'append' ? additions.slice(1) : [];
    for (const each of later.filter((addition) => !behaviourOf(this.job.flow, addition).isPure))
      this.job.assume(`${this.job.shown(each)} does not change what is added before it`);
    // With nothing to add, the old code still made an empty one.
    const isOptional = into.startsWith('(') && !(form === 'object' && additions.length === 1);
    const target = isOptional ? into.slice(1, into.lastIndexOf('=') - 3) + (this.job.isTyped ? '!' : '') : into;
    const lines = additions.flatMap((addition) => {
      const own =
        form === 'object' ? this.property(copy, addition, target) : this.element(addition, target, form === 'concat');
      this.hasChanged = true;
      return own;
    });
    return isOptional ? [into.slice(1, -1), ...lines] : lines;
  }

  private element(addition: Path, into: string, isFlattened: boolean): string[] {
    const { job } = this;
    const { editor, flow } = job;
    // `push(...items)` overflows the stack on a long list.
    const each = (list: Path, text: string): string[] => {
      const item = editor.local(...elementNames(list));
      return [`for (${editor.constant} ${item} of ${text}) ${into}.push(${item})`];
    };
    if (addition.isSpreadElement()) {
      const list = child(addition, 'argument');
      this.hasChanged ||= !isOnly(flow.valuesOf(list), 'array', 'set', 'map', 'string', 'name');
      return each(list, this.operand(list, true));
    }
    const values = flow.valuesOf(addition);
    const text = this.operand(addition);
    const arrays = values.filter((value) => value === 'unknown' || (value instanceof Thing && value.kind === 'array'));
    if (!isFlattened || (arrays.length === 0 && values.length > 0)) return [`${into}.push(${text})`];
    if (mayBe(itemsOf(arrays), 'nullish')) job.assume(`${job.shown(addition)} is never an array with holes`);
    if (isOnly(values, 'array')) return each(addition, text);
    return each(addition, job.isTyped ? `[${text}].flat()` : `[].concat(${text})`);
  }

  private property(copy: Copy, property: Path, into: string): string[] {
    const { job } = this;
    if (!property.isObjectProperty()) {
      const source = property.isSpreadElement() ? child(property, 'argument') : property;
      const isKnown = job.flow
        .valuesOf(source)
        .every(
          (value) =>
            value instanceof Thing &&
            value.items.size === 0 &&
            !value.properties.has('__proto__') &&
            value.kind === 'object',
        );
      if (!isKnown) job.assume(`${job.shown(source)} has no key "__proto__"`);
      return [`Object.assign(${into}, ${this.operand(source)})`];
    }
    const key = child(property, 'key');
    const inner = innerCopy(copy, property);
    if (property.node.computed) needPlainName(key, job, inner !== null);
    else if (inner && keyOf(property)! in Object.prototype) job.assume(`${job.shown(key)} is a key of its own`);
    if (this.isKeyless && inner === null) {
      const name = property.node.computed ? `[${this.operand(key)}]` : job.editor.text(key);
      return [`Object.assign(${into}, { ${name}: ${this.operand(child(property, 'value'))} })`];
    }
    const target =
      !property.node.computed && key.isIdentifier()
        ? `${into}.${key.node.name}`
        : `${into}[${property.node.computed ? this.operand(key) : job.editor.text(key)}]`;
    if (inner === null) return [`${target} = ${this.operand(child(property, 'value'))}`];
    const isOptional = inner.fallback !== null || inner.form === 'object';
    // The empty one is stored before the operands are computed.
    this.hasChanged ||= isOptional;
    return this.adding(
      inner,
      isOptional ? `(${target} ${inner.fallback ?? '??'}= ${inner.form === 'object' ? '{}' : '[]'})` : target,
    );
  }
}
