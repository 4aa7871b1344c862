// A search in a loop becomes a look-up in a Set or a Map, which is built once, or kept beside a list that only grows.
import { anchorFor, assumeUnchanged, factsFrom, loopsAround } from '../anchor.js';
import { behaviourOf, during, linesOf, threatsTo } from '../effects.js';
import { type Fact, isOnly, itemsOf, mayBe, type Values } from '../flow/values.js';
import { declarationOf, isEmptyLiteral, isInline, onlyReads, pushOn, usesUntil } from '../holders.js';
import { type Cure, capital, elementNames, type Job, singular, wordOf } from '../job.js';
import {
  bare,
  bindingOf,
  callOn,
  child,
  contains,
  isName,
  isTarget,
  methodCall,
  type Path,
  statementOf,
  usesOf,
  within,
} from '../syntax.js';
import { type Equality, type Search, searchAt } from './searches.js';

/** A Map compares as `===` does, and never converts. */
export function needStrictEquality({ key, needle, isLoose }: Equality, job: Job): void {
  const both = isLoose ? [key ?? needle, needle].flatMap((side) => job.flow.valuesOf(side)) : [];
  if (isLoose && !(key && (isOnly(both, 'name', 'string') || isOnly(both, 'finite', 'number'))))
    job.assume(`${job.shown(needle)} has the type of what it is compared with, so that == converts nothing`);
}

/** The key is now taken from every element, once. Gives what that reads. */
export function needPlainKey({ key, element }: Equality, list: Path, job: Job, alias?: Path): Fact[] {
  if (key === null) return [];
  const parts = [key, element!, ...(alias ? [alias] : [])].map((path) => behaviourOf(job.flow, path));
  if (!parts[0].isPure) job.assume(`${job.shown(key)} has no side effect, and is the same each time`);
  else if (parts.some(({ mayThrow }) => mayThrow))
    job.assume(`${job.shown(key)} can be read for every element of ${job.shown(list)}: none is null or missing`);
  return parts.flatMap(({ reads }) => reads);
}

class Index {
  readonly name: string;
  private readonly isSet: boolean;
  private readonly isGrouped: boolean;
  private readonly keys: Values;

  constructor(
    private readonly search: Search,
    private readonly job: Job,
  ) {
    const { gives, key, list, element } = search;
    this.isSet = gives === 'presence' || gives === 'absence';
    this.isGrouped = gives === 'all' || gives === 'candidates' || gives === 'positions';
    this.keys = key ? job.flow.valuesOf(key) : itemsOf(job.flow.valuesOf(list));
    const many = wordOf(list, 'items');
    const word = key && !(element!.isIdentifier() && bare(key).isIdentifier()) ? wordOf(key, 'key') : many;
    const by = word === many || word === wordOf(element ?? list, '') ? '' : capital(word);
    const one = singular(many);
    if (this.isSet)
      this.name = job.editor.name(by ? `${one}${by}${by.endsWith('s') ? 'Set' : 's'}` : `${one}Set`, `${many}${by}Set`);
    else if (gives.startsWith('position')) this.name = job.editor.name(`${one}${capital(gives)}${by && `By${by}`}`);
    else this.name = job.editor.name(`${this.isGrouped ? many : one}By${by || 'Value'}`);
  }

  get summary(): string {
    const { list, key, element } = this.search;
    const by = key && bindingOf(key) !== bindingOf(element!) ? ` by ${wordOf(key, 'key')}` : '';
    return `Index ${this.job.shown(list)}${by} in a ${this.isSet ? 'Set' : 'Map'}`;
  }

  /** `list` is a name for the list, from which a type can be taken. */
  declaration(list: string, contents = ''): string {
    const { gives } = this.search;
    const value = (gives.startsWith('position') ? 'number' : `(typeof ${list})[number]`) + (this.isGrouped ? '[]' : '');
    const types = this.job.isTyped ? (this.isSet ? '<unknown>' : `<unknown, ${value}>`) : '';
    return `${this.job.editor.constant} ${this.name} = new ${this.isSet ? 'Set' : 'Map'}${types}(${contents})`;
  }

  /** Adds one element. The first of two with the same key stays first. */
  add(key: string, value: string): string[] {
    const { name } = this;
    if (this.isSet) return [`${name}.add(${key})`];
    if (!this.isGrouped) return [`if (!${name}.has(${key})) ${name}.set(${key}, ${value})`];
    return [
      `if (!${name}.has(${key})) ${name}.set(${key}, [])`,
      `${name}.get(${key})${this.job.isTyped ? '!' : ''}.push(${value})`,
    ];
  }

  /** The keyword that declares these names anew where the index is built. A `var` could be one that is there already. */
  private keywordFor(pattern: Path, wished: string): string {
    const isTaken = Object.keys(pattern.getBindingIdentifiers()).some((name) => {
      const own = pattern.scope.getBinding(name)!;
      const others = [this.search.site.scope, own.scope.parent].map((scope) => scope?.getBinding(name) ?? own);
      return others.some((other) => other !== own) || pattern.scope.hasGlobal(name);
    });
    return wished === 'var' && isTaken ? 'let' : wished;
  }

  /** Builds the whole index from the list. */
  build(list: string): string[] {
    const { editor } = this.job;
    const { element, key, gives, alias, site } = this.search;
    const isElement = !key || (element!.isIdentifier() && bindingOf(key) === bindingOf(element!));
    const block = (head: string, lines: string[]): string[] => [
      this.declaration(list),
      `${head} {`,
      ...lines.map((line) => `\t${line}`),
      '}',
    ];
    if (gives === 'positions') {
      const again = (declaration: Path): string =>
        editor
          .text(declaration)
          .replace(/^var\b/, this.keywordFor(declaration, 'var'))
          .replace(/;$/, '');
      const steps = ['test', 'update'].map((part) => editor.text(child(site, part)));
      return block(`for (${[again(child(site, 'init')), ...steps].join('; ')})`, [
        ...(alias ? [again(alias)] : []),
        ...this.add(editor.argument(key!), editor.pattern(element!)),
      ]);
    }
    if (this.isSet)
      return [
        this.declaration(
          list,
          isElement ? list : `${list}.map(${editor.callback(editor.pattern(element!), editor.argument(key!))})`,
        ),
      ];
    const isNamed =
      element?.isIdentifier() &&
      !new RegExp(`(?<![\\w$.])${element.node.name.replaceAll('$', '\\$')}(?![\\w$])`).test(list);
    const item = isNamed ? editor.pattern(element!) : editor.local(...elementNames(this.search.list));
    const position = gives === 'position' ? editor.local('i', 'index', 'position') : null;
    const keyword = element ? this.keywordFor(element, editor.constant) : editor.constant;
    const head = position
      ? `for (${keyword} [${position}, ${item}] of ${list}.entries())`
      : `for (${keyword} ${item} of ${list})`;
    const unpack = element && !isNamed ? [`${keyword} ${editor.pattern(element)} = ${item}`] : [];
    return block(head, [...unpack, ...this.add(key ? editor.argument(key) : item, position ?? item)]);
  }

  /** Whether the index could find a NaN that the search does not. A search that goes on to test each candidate cannot. */
  get findsNaN(): boolean {
    const { isIncludes, gives, needle } = this.search;
    if (isIncludes || gives === 'candidates' || gives === 'positions') return false;
    return mayBe(this.keys, 'number') && mayBe(this.job.flow.valuesOf(needle), 'number');
  }

  assumeNoNaN(): void {
    this.job.assume(
      `${this.job.shown(this.search.needle)} is never NaN, which a ${this.isSet ? 'Set' : 'Map'} would find`,
    );
  }

  /** What the search itself has to be like, wherever the index is built. */
  checkSearch(): void {
    const { job } = this;
    const { needle, list, scope, earlier, isIncludes, key, gives, missing, site } = this.search;
    job.needArray(list);
    needStrictEquality(this.search, job);
    const holes = job.flow.valuesOf(list).some((value) => value !== 'unknown' && mayBe(itemsOf([value]), 'nullish'));
    if (
      holes &&
      !isIncludes &&
      (key !== null || mayBe(job.flow.valuesOf(needle), 'nullish')) &&
      itemsOf(job.flow.valuesOf(list)).length > 0
    )
      job.assume(`${job.shown(list)} has no holes and no null elements`);
    if (gives === 'first' && missing === 'null' && mayBe(itemsOf(job.flow.valuesOf(list)), 'nullish'))
      job.assume(`${job.shown(list)} has no undefined elements`);
    if (!scope || !contains(site, scope)) return;
    const sought = behaviourOf(job.flow, needle);
    if (!sought.isPure) job.assume(`${job.shown(needle)} has no side effect, and is the same for each element`);
    else if (sought.mayThrow) job.assume(`${job.shown(needle)} can be read even when ${job.shown(list)} is empty`);
    if (gives === 'candidates' || gives === 'positions')
      assumeUnchanged(
        job,
        job.shown(needle),
        'during one search',
        threatsTo(sought.reads, during(job.flow, [child(scope, 'body')])),
      );
    for (const test of earlier) {
      const { isPure, mayThrow } = behaviourOf(job.flow, test);
      if (!isPure || mayThrow) job.assume(`${job.shown(test)} has no side effect, and never throws`);
    }
  }

  /** Puts the look-up in the place of the search. */
  use(): void {
    const { job, name } = this;
    const { editor } = job;
    const { site, list, needle, gives, key, element, alias, missing, scope } = this.search;
    // Side by side, the value that is sought must be computed only once.
    const isShared = job.isChecking && !(scope && contains(site, scope));
    const sought = isShared ? '$sought' : editor.argument(needle);
    const group = `${name}.get(${sought}) ${editor.constant === 'var' ? '||' : '??'} []`;
    if (gives === 'positions' || gives === 'candidates') {
      const test = `${editor.receiver(key!)} ${this.search.isLoose ? '==' : '==='} ${editor.receiver(needle)}`;
      const passes = `(${editor.pattern(element!)}) => { ${alias ? editor.text(alias) : ''}; return ${test}; }`;
      const all = gives === 'positions' ? `[...${editor.receiver(list)}.keys()]` : `[...${editor.receiver(list)}]`;
      const both = job.either(`${all}.filter(${passes})`, job.isChecking ? `(${group}).filter(${passes})` : group, 1);
      if (gives === 'candidates') editor.replace(list, site.isLoop() ? both : `(${both})`);
      else
        editor.splice(
          child(site, 'init').node.start!,
          child(site, 'update').node.end!,
          `${editor.constant} ${editor.pattern(element!)} of ${both}`,
        );
      return;
    }
    const isLoose =
      /Member|Call|Binary|Unary|Logical|TS|Await|Tagged/.test(site.parent.type) &&
      site.listKey !== 'arguments' &&
      !site.node.extra?.parenthesized;
    const grouped = (text: string): string => (isLoose ? `(${text})` : text);
    const lookUp = {
      presence: `${name}.has(${sought})`,
      absence: `!${name}.has(${sought})`,
      position: grouped(`${name}.get(${sought}) ?? -1`),
      first: missing === 'null' ? grouped(`${name}.get(${sought}) ?? null`) : `${name}.get(${sought})`,
      // Each call of `filter` gives an array of its own.
      all: onlyReads(site) ? grouped(group) : `[...(${group})]`,
    }[gives];
    const old = editor.text(site, isShared ? [[needle, sought]] : []);
    const both = job.either(site.isUnaryExpression() ? `!!${old}` : old, lookUp, gives === 'all' ? 1 : 0);
    editor.replace(site, isShared ? `(($sought) => ${both})(${editor.argument(needle)})` : both);
  }
}

function keyReads(search: Search, job: Job): Fact[] {
  const { list, scope, alias } = search;
  return needPlainKey(search, list, job, alias).filter(
    (fact) => fact.type !== 'use' || !scope || !contains(scope, fact.binding.path),
  );
}

function subjectOf({ list, key, element }: Search, job: Job): string {
  const isOwn = key === null || bindingOf(key) === bindingOf(element!);
  return job.shown(list) + (isOwn ? '' : `, or ${job.shown(key)} of an element,`);
}

function buildOnce(search: Search, job: Job): string | null {
  const { site, list, key, element, alias } = search;
  const { editor, flow } = job;
  const source = behaviourOf(flow, list);
  const reads: Fact[] = [
    ...source.reads,
    ...keyReads(search, job),
    {
      type: 'read',
      path: list,
      on: flow.valuesOf(list).filter((value) => isName(list) || !source.makes(value) || !source.isPure),
      key: null,
    },
  ];
  const moved = [list, ...(key ? [key] : []), ...(alias ? [alias] : [])];
  const own = [
    list,
    ...(element ? [element.listKey === 'params' ? element : element.parentPath!] : []),
    ...(alias ? [alias] : []),
  ];
  const anchor = anchorFor({ site, moved, own, reads, subject: subjectOf(search, job) }, job);
  if (anchor === null) return null;
  const index = new Index(search, job);
  index.checkSearch();
  if (!source.isPure) job.assume(`${job.shown(list)} has no side effect, and gives the same list each time`);
  else if (source.mayThrow && isOnly(flow.valuesOf(list), 'array'))
    job.assume(`${job.shown(list)} can be computed before the loop`);
  if (itemsOf(flow.valuesOf(list)).some(source.makes) && !isName(list))
    job.assume(`the elements of ${job.shown(list)} need not be new for each search`);
  const needsName =
    job.isTyped && !/^[\w$.]+$/.test(editor.text(list)) && search.gives !== 'presence' && search.gives !== 'absence';
  const name = needsName ? editor.name(`${singular(wordOf(list, 'items'))}List`) : editor.receiver(list);
  const lines = [...(needsName ? [`const ${name} = ${editor.argument(list)}`] : []), ...index.build(name)];
  // One more line is worth it where it is all that keeps the patch from being safe.
  if (index.findsNaN && job.assumes.size === 0)
    lines.push('// NaN equals nothing, so it must not be found.', `${index.name}.delete(NaN)`);
  else if (index.findsNaN) index.assumeNoNaN();
  editor.surround(anchor.path, lines);
  index.use();
  return `${index.summary}, once`;
}

/** For a list that starts empty, and is pushed to between the searches. */
function keepBeside(search: Search, job: Job): string | null {
  const { site, list, key, element, gives, scope } = search;
  const { editor } = job;
  const binding = bindingOf(list);
  const declared = declarationOf(binding);
  if (!binding?.constant || !declared || !isEmptyLiteral(declared.value) || (element && !element.isIdentifier()))
    return null;
  const uses = usesUntil(binding, [site], job);
  const pushes = uses.flatMap((use) => pushOn(use) ?? []);
  const outermost = loopsAround(site).findLast(({ loop }) => !contains(loop, binding.path))?.loop;
  const isGrowing = pushes.some(
    ({ call }) =>
      (outermost && contains(outermost, call)) || !isInline(call, binding, job) || !isInline(site, binding, job),
  );
  const isSimple = pushes.every(
    ({ call, args }) => statementOf(call) && args.length === 1 && !args[0].isSpreadElement(),
  );
  const others = uses.filter((use) => !pushOn(use) && !onlyReads(use) && !contains(list, use));
  const isChanged = others.some((use) => callOn(use) || isTarget(use.parentPath!));
  const isOwnKey =
    !key ||
    within(key).every(
      (path) =>
        !path.isThisExpression() &&
        (!path.isReferencedIdentifier() || !bindingOf(path) || bindingOf(path) === bindingOf(element!)),
    );
  if (!isGrowing || !isSimple || isChanged || !isOwnKey || gives === 'positions') return null;
  // A push during the search would add to the group that is being gone through.
  if (gives === 'candidates' && pushes.some(({ call }) => contains(scope!, call))) return null;

  const index = new Index(search, job);
  index.checkSearch();
  if (others.length > 0)
    job.assume(`only \`push\` changes ${job.shown(list)}${linesOf(others.map((path) => ({ path })))}`);
  const isSearched = (fact: Fact): boolean => fact.type === 'write' && pushes.some(({ call }) => call === fact.path);
  if (gives === 'candidates' || gives === 'all')
    assumeUnchanged(
      job,
      job.shown(list),
      'while its matches are in use',
      during(job.flow, [gives === 'all' ? site.getStatementParent()! : site]).filter(isSearched),
    );
  const block = declared.statement.parentPath!;
  const last = isInline(site, binding, job) ? site.find(({ parent }) => parent === block.node) : null;
  const span = (block.get('body') as Path[]).slice(declared.statement.key as number, ((last?.key as number) ?? 0) + 1);
  const facts = last ? during(job.flow, span) : factsFrom(declared.statement, job);
  if (key)
    assumeUnchanged(
      job,
      `${job.shown(key)} of an element`,
      'once it is in the list',
      threatsTo(keyReads(search, job), facts),
    );
  const skipsNaN = index.findsNaN && job.assumes.size === 0;
  if (index.findsNaN && !skipsNaN) index.assumeNoNaN();

  const name = editor.text(bare(list));
  const isReplaced =
    !job.isChecking &&
    !key &&
    gives.endsWith('ence') &&
    usesOf(binding).length === pushes.length + 1 &&
    methodCall(site) !== null &&
    !skipsNaN;
  if (isReplaced && !job.isTyped) {
    editor.replace(declared.value, 'new Set()');
    for (const call of [site, ...pushes.map((push) => push.call)])
      editor.replace(child(call, 'callee.property'), call === site ? 'has' : 'add');
    return `Make ${job.shown(list)} a Set`;
  }
  editor.surround(declared.statement, [], [index.declaration(name)]);
  for (const { call, args } of pushes) {
    const item = isName(args[0]) ? editor.receiver(args[0]) : `${name}[${name}.length - 1]${job.isTyped ? '!' : ''}`;
    const keyText = key
      ? editor.text(
          key,
          usesOf(bindingOf(element!)!)
            .filter((use) => contains(key, use))
            .map((use) => [use, item]),
        )
      : item;
    const lines = index.add(keyText, gives === 'position' ? `${name}.length - 1` : item);
    editor.surround(
      statementOf(call)!,
      [],
      skipsNaN ? [...lines, '// NaN equals nothing, so it must not be found.', `${index.name}.delete(NaN)`] : lines,
    );
  }
  index.use();
  return `${index.summary} that grows with it`;
}

export const indexGrowingList: Cure = (path, job) => {
  const search = searchAt(path);
  return search && keepBeside(search, job);
};

export const indexList: Cure = (path, job) => {
  const search = searchAt(path);
  return search && !isOnly(job.flow.valuesOf(search.list), 'string', 'name') ? buildOnce(search, job) : null;
};
