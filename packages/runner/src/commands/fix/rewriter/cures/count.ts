// `Object.keys(table).length` becomes a counter, which each statement that adds or deletes a key keeps up.
import { behaviourOf, during, linesOf } from '../effects.js';
import { mayBe } from '../flow/values.js';
import { declarationOf, isEmptyLiteral, isFresh, mayOutliveError, mayTouch, onlyReads, usesUntil } from '../holders.js';
import { type Cure, singular } from '../job.js';
import {
  bare,
  bindingOf,
  calledGlobal,
  child,
  children,
  isTarget,
  keyOf,
  lengthOwner,
  type Path,
  usesOf,
  wrapped,
} from '../syntax.js';
import { needPlainName } from './copies.js';

/** The `table` of `Object.keys(table).length`. */
function countedIn(path: Path): Path | null {
  const keys = lengthOwner(path);
  return keys && !isTarget(path) && /^Object\.(keys|values|entries)$/.test(calledGlobal(keys) ?? '')
    ? (children(keys, 'arguments')[0] ?? null)
    : null;
}

/** The statement that starts by changing this property. */
function changeOf(member: Path): Path | null {
  const change = member.parentPath!;
  const isChange =
    change.isUpdateExpression() ||
    change.isUnaryExpression() ||
    (change.isAssignmentExpression() && change.node.operator !== '&&=');
  const top = change.find(({ key }) => key !== 'object' && key !== 'callee')!;
  return isChange && top.parentPath!.isExpressionStatement() ? top.parentPath : null;
}

export const countKeys: Cure = (path, job) => {
  const { editor, flow } = job;
  const table = countedIn(path);
  const binding = table ? bindingOf(table) : undefined;
  const declared = binding?.constant ? declarationOf(binding) : null;
  if (!table || !binding || !declared) return null;
  const isBare =
    /^Object\.create\(null\)$/.test(editor.text(bare(declared.value))) && calledGlobal(bare(declared.value)) !== null;
  if (!isBare && !bare(declared.value).isObjectExpression()) return null;

  const counts = usesOf(binding)
    .flatMap((use) => wrapped(use).parentPath!.parentPath ?? [])
    .filter(countedIn);
  const uses = usesUntil(binding, counts, job);
  const members = uses
    .map(wrapped)
    .flatMap((use) => (use.key === 'object' && isTarget(use.parentPath!) ? use.parentPath! : []));
  const keyText = (member: Path): string =>
    (member.node as { computed: boolean }).computed ? editor.argument(child(member, 'property')) : `'${keyOf(member)}'`;
  const isSimple = (member: Path): boolean => {
    const key = child(member, 'property');
    return changeOf(member) !== null && behaviourOf(flow, key).isPure && !mayTouch(key, binding, true, job);
  };
  if (members.length === 0 || !members.every(isSimple) || members.some((member) => keyOf(member) === '__proto__'))
    return null;
  const holders = uses.filter((use) => !members.includes(wrapped(use).parentPath!) && !onlyReads(use));
  if (holders.length > 0 || !(isBare || isFresh(declared.value, job)))
    job.assume(
      `no other code adds keys to ${job.shown(table)} or deletes them${linesOf(holders.map((each) => ({ path: each })))}`,
    );

  const name = binding.identifier.name;
  const count = editor.name(`${singular(name)}Count`, `${name}Size`);
  const start = isBare || isEmptyLiteral(declared.value) ? '0' : `Object.keys(${name}).length`;
  editor.surround(declared.statement, [], [`${editor.variable} ${count} = ${start}`]);
  for (const member of members) {
    const change = member.parentPath!;
    const isKept = change.isAssignmentExpression() && /^(\?\?|\|\|)=$/.test(change.node.operator);
    if (keyOf(member) === null) {
      const key = child(member, 'property');
      if (!isBare) needPlainName(key, job, isKept);
      if (mayBe(flow.valuesOf(key), 'other')) job.assume(`${job.shown(key)} is never a symbol, which is not counted`);
    }
    if (isKept && keyOf(member)! in Object.prototype) return null;
    // The counter moves before the value is computed, so that computing it must neither fail nor look.
    const value = change.isAssignmentExpression() ? child(change, 'right') : null;
    const looks =
      value &&
      during(flow, [value]).some(
        (fact) =>
          fact.type === 'use' &&
          fact.binding === binding &&
          (isTarget(fact.path.parentPath!) || countedIn(fact.path.parentPath!.parentPath!)),
      );
    const waits = value && during(flow, [value]).some(({ type }) => type === 'pause');
    if (value && (looks || (mayOutliveError(change, binding, job) && (waits || behaviourOf(flow, value).mayThrow))))
      job.assume(`${job.shown(value)} does not throw, and neither counts nor changes the keys of ${job.shown(table)}`);
    const has = `Object.hasOwn(${name}, ${keyText(member)})`;
    editor.surround(changeOf(member)!, [
      change.isUnaryExpression() ? `if (${has}) ${count}--` : `if (!${has}) ${count}++`,
    ]);
  }
  for (const each of counts) editor.replace(each, job.either(editor.text(each), count));
  return `Count the keys of ${job.shown(table)} as they come and go`;
};
