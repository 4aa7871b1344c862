// `list.filter((x, i) => list.indexOf(x) === i)`, and the same by a key, become a pass with a Set.
import { assumeUnchanged } from '../anchor.js';
import { behaviourOf, during, threatsTo } from '../effects.js';
import { isOnly, itemsOf, mayBe } from '../flow/values.js';
import { type Cure, capital, wordOf } from '../job.js';
import {
  bindingOf,
  child,
  children,
  contains,
  isName,
  isSame,
  mentions,
  methodCall,
  type Path,
  returnTypeOf,
  soleResult,
  usesOf,
} from '../syntax.js';
import { needPlainKey, needStrictEquality } from './lookup.js';
import { searchAt } from './searches.js';

/** The statement before which a Set can be declared that is new for each run of the expression. */
function statementFor(path: Path): Path | null {
  const found = path.find(
    (each) =>
      each.isStatement() ||
      each.isClassBody() ||
      each.listKey === 'params' ||
      (each.key === 'body' && each.parentPath!.isFunction()),
  )!;
  if (
    found.isLoop()
      ? !found.isForXStatement()
      : found.isClassBody() || found.listKey === 'params' || found.key === 'init'
  )
    return null;
  const statement = found.parentPath!.isExportDeclaration() ? found.parentPath : found;
  return statement.parentPath!.isSwitchCase() || statement.parentPath!.isLabeledStatement() ? null : statement;
}

export const removeDuplicates: Cure = (path, job) => {
  const { editor, flow } = job;
  const filter = methodCall(path);
  const test = filter?.method === 'filter' && filter.args.length === 1 ? soleResult(filter.args[0]) : null;
  if (!filter || filter.call !== path || !test?.isBinaryExpression() || !/^[=!]==?$/.test(test.node.operator))
    return null;
  const {
    receiver: list,
    args: [callback],
  } = filter;
  const [item, position, self] = children(callback, 'params');
  const sides = [child(test, 'left'), child(test, 'right')];
  const counter = sides.find((side) => position && bindingOf(side) && bindingOf(side) === bindingOf(position));
  const search = counter && searchAt(sides.find((side) => side !== counter)!);
  if (search?.gives !== 'position' || !item.isIdentifier() || (search.scope && !contains(test, search.scope)))
    return null;
  const { key, needle, element } = search;
  const isSameList =
    (self && bindingOf(self) && bindingOf(search.list) === bindingOf(self)) ||
    (isName(list) && isSame(search.list, list));
  const keyOfItem =
    key &&
    element!.isIdentifier() &&
    editor.text(
      key,
      usesOf(bindingOf(element!)!).map((use) => [use, item.node.name]),
    );
  const isSameKey = key
    ? keyOfItem === editor.text(needle) && !mentions(key, bindingOf(item))
    : bindingOf(needle) === bindingOf(item);
  if (!isSameList || !isSameKey || [position, self].some((each) => each && mentions(needle, bindingOf(each))))
    return null;

  // A key that is made anew equals no other, not even the element's own.
  if (key && flow.valuesOf(key).some(behaviourOf(flow, key).makes)) return null;

  job.needArray(list);
  needStrictEquality(search, job);
  assumeUnchanged(
    job,
    job.shown(needle),
    'during the filter',
    threatsTo(needPlainKey(search, list, job), during(flow, [callback])).filter(({ type }) => type !== 'foreign'),
  );
  const items = itemsOf(flow.valuesOf(list));
  if (key && isOnly(flow.valuesOf(list), 'array') && mayBe(items, 'nullish'))
    job.assume(`${job.shown(list)} has no holes and no null elements`);
  const keepsFirst = test.node.operator.startsWith('=');
  const summary = `${keepsFirst ? 'Remove' : 'Find'} the duplicates in ${job.shown(list)} with a Set`;
  // A Set keeps one NaN, turns -0 into 0, and takes a hole for undefined.
  const isPlain = !mayBe(items, 'number', 'nullish');
  if (!key && keepsFirst && (isPlain || job.assumes.size > 0)) {
    if (!isPlain) job.assume(`${job.shown(list)} has no NaN, -0 or holes, which a Set treats otherwise`);
    const unique = (of: string): string =>
      editor.constant === 'var' ? `Array.from(new Set(${of}))` : `[...new Set(${of})]`;
    const old = editor.text(path, [[list, '$list']]);
    editor.replace(
      path,
      job.isChecking
        ? `(($list) => ${job.either(old, unique('$list'), 1)})(${editor.argument(list)})`
        : unique(editor.argument(list)),
    );
    return summary;
  }

  const statement = statementFor(path);
  if (statement === null) return null;
  const word = key ? capital(wordOf(key, 'key')) : '';
  const seen = editor.name(
    word ? `seen${word}${word.endsWith('s') ? '' : 's'}` : 'seen',
    `seen${capital(wordOf(list, 'items'))}`,
  );
  const hasNaN = mayBe(key ? flow.valuesOf(needle) : items, 'number');
  const isExact = hasNaN && job.assumes.size === 0;
  if (hasNaN && !isExact) job.assume(`${job.shown(needle)} is never NaN, which a Set would find`);
  editor.surround(statement, [
    ...(isExact ? ['// NaN equals nothing, so it is never the first of its kind.'] : []),
    `${editor.constant} ${seen} = new Set${job.isTyped ? '<unknown>' : ''}(${isExact ? '[NaN]' : ''})`,
  ]);
  const value = editor.argument(needle);
  const isKept = keepsFirst
    ? `!${seen}.has(${value}) && ${seen}.add(${value})`
    : `${seen}.has(${value}) || !${seen}.add(${value})`;
  const typed = returnTypeOf(callback) ? `Boolean(${isKept})` : isKept;
  editor.replace(test, job.isChecking ? job.either(editor.text(test), `!!(${isKept})`) : typed);
  if (!job.isChecking) editor.splice(item.node.end!, (self ?? position).node.end!, '');
  return summary;
};
