// The sites of one file, and the text that goes around their nodes. Nothing is ever moved, repeated or removed, and
// no line break is added: every probe hands back the value that it is given.
import type { AnyNode } from 'acorn';
import { type Form, MODE, MODES, PROBES, type Site } from '../protocol.cjs';
import { canWrap, functionNameOf, isFunction, isHeavy, methodOf, nameOf, receiverOf, scopeOf } from './syntax.cjs';

export type Traits = Pick<Site, 'partOf' | 'changes' | 'test'>;
export type PlannedSite = Omit<Site, 'at'> & { offset: number; mode: number };

interface Wrap {
  readonly node: AnyNode;
  readonly site: PlannedSite;
  /** `#` stands for the probe's id, which is known only when all sites are. */
  readonly before: string;
  readonly after: string;
}

// A probe starts with a name and not with a bracket, so it cannot join a line that has no semicolon.
const CLOSE = `/*${PROBES}*/)`;
const marked = (text: string): string => (text === '' ? '' : ` /*${PROBES}<*/${text}/*>*/`);
const INSERTED = / \$ca\$\.\w\((?:\d+|\$ca\$\.\w\(\d+\)),|\/\*\$ca\$\*\/\)| \/\*\$ca\$<\*\/.*?\/\*>\*\//g;

/** The code as it was before the probes went in. */
export function withoutProbes(code: string): string {
  return code.includes(PROBES) ? code.replace(INSERTED, '') : code;
}

function add<Value>(lists: Map<string, Value[]>, name: string | null, value: Value): void {
  if (name !== null && lists.get(name)?.push(value) === undefined) lists.set(name, [value]);
}

export class Plan {
  readonly sites: PlannedSite[] = [];
  /** The nodes that are a site, or a part of one, already. */
  readonly claimed: Map<AnyNode, PlannedSite> = new Map();
  private readonly wraps: Wrap[] = [];
  private readonly calls: Map<string, AnyNode[]> = new Map();
  private readonly definitions: Map<string, AnyNode[]> = new Map();

  constructor(
    readonly code: string,
    nodes: readonly AnyNode[],
  ) {
    for (const node of nodes) {
      if (methodOf(node) !== null) add(this.calls, nameOf(receiverOf(node)), node);
      else if (node.type === 'UnaryExpression' && node.operator === 'delete')
        add(this.calls, nameOf(node.argument), node);
      else if (isFunction(node)) add(this.definitions, functionNameOf(node), node);
      else if (node.type === 'VariableDeclarator' && node.init && !isFunction(node.init))
        add(this.definitions, nameOf(node.id), node.init);
    }
  }

  textOf(node: AnyNode): string {
    return this.code.slice(node.start, node.end);
  }

  /** The calls of these methods on anything of this name. The `delete` operator counts as the method. */
  callsOn(name: string | null, ...methods: string[]): AnyNode[] {
    return (this.calls.get(name ?? '') ?? []).filter((call) => methods.includes(methodOf(call) ?? 'delete'));
  }

  /** What a name most likely stands for: the nearest definition before it in its function, or else the only one. */
  definitionOf(reference: AnyNode): AnyNode | undefined {
    const all = this.definitions.get(nameOf(reference) ?? '') ?? [];
    const scope = scopeOf(reference);
    const near = all.filter((node) => node.end <= reference.start && scopeOf(node) === scope);
    if (reference.type === 'Identifier' && near.length > 0) return near.reduce((a, b) => (a.end > b.end ? a : b));
    return all.length === 1 && isFunction(all[0]) ? all[0] : undefined;
  }

  site(node: AnyNode, form: Form, mode: keyof typeof MODE, collection?: AnyNode, traits?: Traits): PlannedSite {
    const scope = scopeOf(node);
    // In a chain over several lines, the method's own line is the one to name.
    const offset =
      node.type === 'CallExpression' && node.callee.type === 'MemberExpression'
        ? node.callee.property.start
        : node.start;
    const site: PlannedSite = {
      index: this.sites.length,
      form,
      mode: MODE[mode],
      offset,
      function: functionNameOf(scope),
      scope: scope ? scope.start + 1 : 0,
      name: nameOf(collection),
      ...traits,
    };
    this.sites.push(site);
    this.claimed.set(node, site);
    return site;
  }

  /** Passes the node's value through the probe `name`. The probe `first` runs before the node is evaluated. */
  probe(site: PlannedSite, node: AnyNode, name: string, first?: string): void {
    this.wraps.push({
      node,
      site,
      before: ` ${PROBES}.${name}(${first ? `${PROBES}.${first}(#)` : '#'},`,
      after: CLOSE,
    });
    if (node.type === 'SequenceExpression') this.surround(site, node, '(', ')');
  }

  surround(site: PlannedSite, node: AnyNode, before: string, after: string): void {
    this.wraps.push({ node, site, before: marked(before), after: marked(after) });
  }

  /** Times `node` from the moment that `collection` is known, but not the operands that run other code. */
  time(
    node: AnyNode,
    collection: AnyNode,
    operands: readonly AnyNode[],
    ...[form, mode, traits]: [Form, keyof typeof MODE, Traits?]
  ): PlannedSite | undefined {
    if (!canWrap(node) || !canWrap(collection)) return undefined;
    const site = this.site(node, form, mode, collection, traits);
    this.probe(site, node, 'e');
    this.probe(site, collection, 'b');
    for (const operand of operands) {
      const value = operand.type === 'SpreadElement' ? operand.argument : operand;
      if (value.start >= collection.end && isHeavy(value) && canWrap(value)) this.probe(site, value, 'r', 'p');
    }
    return site;
  }

  /** The texts to put in, in order, when the first site has the index `base`. */
  insertions(base: number): { offset: number; text: string }[] {
    // Outer nodes open first and close last. Of two wraps of one node, the earlier is the outer.
    const nested = this.wraps.toSorted((a, b) => a.node.start - b.node.start || b.node.end - a.node.end);
    return nested
      .flatMap(({ node, site, before, after }, rank) => {
        const id = String((base + site.index) * MODES + site.mode);
        return [
          { offset: node.start, rank: rank + 1, text: before.replaceAll('#', id) },
          { offset: node.end, rank: -rank - 1, text: after.replaceAll('#', id) },
        ];
      })
      .sort((a, b) => a.offset - b.offset || a.rank - b.rank);
  }
}
