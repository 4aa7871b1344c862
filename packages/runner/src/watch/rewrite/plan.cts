// The sites of one file, and the text that goes around their nodes. Nothing is ever moved or removed, and no line
// break is added. In the texts, `#` stands for the site's id and `@` for the probes.
import type { AnyNode } from 'acorn';
import { MODE, MODES, type Shape } from '../protocol.cjs';
import { Names } from './names.cjs';
import { calledOn, functionNameOf, isFunction, methodOf, nameOf, parentOf, scopeOf } from './syntax.cjs';

export interface PlannedSite {
  readonly index: number;
  readonly id: number;
  readonly offset: number;
  readonly stepOffsets?: readonly number[];
  readonly function: string | null;
  readonly scope: number;
  readonly shape: Shape;
}

interface Wrap {
  readonly start: number;
  readonly end: number;
  readonly id: number;
  /** Of the wraps of one piece of text, a statement's stand outside its semicolon, and that outside an expression's. */
  readonly level: number;
  readonly before: string;
  readonly after: string;
}

/** In a chain over several lines, the method's own line is the one to name. */
export function offsetOf(node: AnyNode): number {
  return node.type === 'CallExpression' && node.callee.type === 'MemberExpression'
    ? node.callee.property.start
    : node.start;
}

function isPrivateField(member: AnyNode & { type: 'MemberExpression' }): boolean {
  let around = parentOf(member);
  while (around && around.type !== 'ClassBody') around = parentOf(around);
  const isIt = (each: AnyNode): boolean =>
    each.type === 'PropertyDefinition' && each.key.type === 'PrivateIdentifier' && each.key.name === nameOf(member);
  return member.object.type === 'ThisExpression' && Boolean(around?.body.some(isIt));
}

export class Plan {
  readonly sites: PlannedSite[] = [];
  /** The nodes that are a site, or a part of one, already. */
  readonly claimed: Map<AnyNode, PlannedSite> = new Map();
  readonly names: Names;
  private readonly wraps: Wrap[] = [];

  constructor(
    readonly code: string,
    nodes: readonly AnyNode[],
  ) {
    this.names = new Names(nodes);
  }

  textOf(node: AnyNode): string {
    return this.code.slice(node.start, node.end);
  }

  /** Code that reads the node's value a second time and runs none of the program's. Null if there is none. */
  peek(node: AnyNode | null | undefined): string | null {
    const pair = (probe: string, owner: AnyNode, key: string | null): string | null => {
      const read = key === null ? null : this.peek(owner);
      return read && `@.${probe}(${read},${key})`;
    };
    switch (node?.type) {
      case 'Identifier':
        // A global may be a getter.
        return this.names.bindings.has(node.name) ? node.name : null;
      case 'ThisExpression':
        return 'this';
      case 'Literal':
        return typeof node.value === 'number' || /^(['"])[\w -]*\1$/.test(node.raw ?? '') ? node.raw! : null;
      case 'ChainExpression':
        return this.peek(node.expression);
      case 'LogicalExpression':
        return node.operator === '&&' ? null : this.peek(node.left);
      case 'MemberExpression':
        if (node.property.type === 'PrivateIdentifier')
          return isPrivateField(node) ? `this.#${node.property.name}` : null;
        return pair('g', node.object, node.computed ? this.peek(node.property) : `"${nameOf(node.property)}"`);
      case 'CallExpression':
        return methodOf(node) === 'get' && node.arguments.length === 1
          ? pair('m', calledOn(node), this.peek(node.arguments[0]))
          : null;
      default:
        return null;
    }
  }

  site(node: AnyNode, mode: keyof typeof MODE, shape: Shape, steps?: readonly AnyNode[]): PlannedSite {
    const scope = isFunction(node) ? node : scopeOf(node);
    const index = this.sites.length;
    const site: PlannedSite = {
      index,
      id: index * MODES + MODE[mode],
      offset: offsetOf(node),
      stepOffsets: steps && steps.length > 1 ? steps.map(offsetOf) : undefined,
      function: functionNameOf(scope),
      scope: scope ? scope.start + 1 : 0,
      shape,
    };
    this.sites.push(site);
    return site;
  }

  surround(
    { id }: Pick<PlannedSite, 'id'>,
    { start, end, type = '' }: { start: number; end: number; type?: string },
    before: string,
    after: string,
  ): void {
    const level = /Statement$|Declaration$|^$/.test(type) ? 0 : after === ';' ? 1 : 2;
    this.wraps.push({ start, end, id, level, before, after });
  }

  /**
   * Passes the node's value through a probe, as the last argument of `call`. It starts with a name and not with a
   * bracket, so it cannot join a line that has no semicolon.
   */
  probe(site: Pick<PlannedSite, 'id'>, node: AnyNode, call: string): void {
    const parent = parentOf(node);
    // After `x++` or `x = () => {}`, a line may start with a bracket. After a call it may not.
    const endsLine =
      parent?.type === 'ExpressionStatement' && parent.end === node.end && node.type !== 'CallExpression';
    if (endsLine) this.surround(site, node, '', ';');
    if (node.type === 'SequenceExpression') this.surround(site, node, `${call},(`, '))');
    else this.surround(site, node, `${call},`, ')');
  }

  /** The texts to put in, in order. */
  insertions(): { offset: number; text: string; id: number }[] {
    // Outer nodes open first and close last. Of two wraps of one node, the earlier is the outer.
    // A wrap of no width stands outside all that start at its place.
    const reach = ({ start, end }: Wrap): number => (start === end ? this.code.length + 1 : end);
    const nested = this.wraps.toSorted((a, b) => a.start - b.start || reach(b) - reach(a) || a.level - b.level);
    return nested
      .flatMap(({ start, end, id, before, after }, rank) => [
        { offset: start, rank: rank + 1, text: before, id },
        { offset: end, rank: -rank - 1, text: after, id },
      ])
      .filter(({ text }) => text !== '')
      .sort((a, b) => a.offset - b.offset || a.rank - b.rank);
  }
}
