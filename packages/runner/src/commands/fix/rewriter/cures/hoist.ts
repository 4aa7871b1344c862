// A list that is built or sorted again and again from the same input is computed once.
import { anchorFor } from '../anchor.js';
import { behaviourOf } from '../effects.js';
import { isReady } from '../flow/order.js';
import { itemsOf, thingsIn } from '../flow/values.js';
import { declarationOf, onlyReads } from '../holders.js';
import { type Cure, capital, wordOf } from '../job.js';
import {
  bare,
  bindingOf,
  calledGlobal,
  callOn,
  child,
  children,
  isName,
  lengthOwner,
  methodCall,
  type Path,
  statementOf,
  usesOf,
  wrapped,
} from '../syntax.js';

const LISTERS = /^(map|filter|flatMap|flat|slice|concat|sort|toSorted|reverse|toReversed|split|reduce)$/;
const GLOBAL_LISTERS = /^(Object\.(keys|values|entries|fromEntries)|Array\.from|Set|Map|Math\.(max|min))$/;

/** Whether this goes through a collection to make its value. */
function isListing(path: Path): boolean {
  if (path.isArrayExpression()) return children(path, 'elements').some((each) => each.isSpreadElement());
  if (lengthOwner(path)) return isListing(bare(lengthOwner(path)!));
  if (GLOBAL_LISTERS.test(calledGlobal(path) ?? '')) return children(path, 'arguments').length > 0;
  return methodCall(path)?.call === path && LISTERS.test(methodCall(path)!.method);
}

function nameFor(path: Path): string {
  const word = wordOf(lengthOwner(path) ?? path, 'items');
  const action = lengthOwner(path)
    ? 'count'
    : (calledGlobal(path)?.split('.').at(-1) ?? methodCall(path)?.method ?? 'list');
  if (/sort/i.test(action)) return `sorted${capital(word)}`;
  if (action === 'filter' || action === 'map') return `${action === 'map' ? 'mapped' : 'filtered'}${capital(word)}`;
  return word + capital(/^(count|keys|values|entries|Set|Map|max|min)$/.test(action) ? action : 'list');
}

export const computeOnce: Cure = (path, job) => {
  const { editor, flow } = job;
  if (!isListing(path)) return null;
  const whole = wrapped(path);
  const variable =
    whole.key === 'init' && whole.parentPath!.isVariableDeclarator()
      ? bindingOf(child(whole.parentPath, 'id'))
      : undefined;
  const behaviour = behaviourOf(flow, path);
  const values = flow.valuesOf(path);
  const isScalar =
    lengthOwner(path) !== null || (values.length > 0 && thingsIn(values).length === 0 && !values.includes('unknown'));
  const uses = variable?.constant ? usesOf(variable) : [path];
  const sort = methodCall(path);
  const isResorted = sort?.method === 'sort' && isName(sort.receiver);
  // Code that changes the list needs a new one each time.
  if (
    !isScalar &&
    !isResorted &&
    uses.some((use) =>
      /^(push|pop|shift|unshift|splice|sort|reverse|fill|add|set|delete)$/.test(callOn(use)?.method ?? ''),
    )
  )
    return null;
  if (sort && /^(reverse)$/.test(sort.method) && isName(sort.receiver)) return null;
  if (statementOf(path) && !(isResorted && statementOf(path)!.inList)) return null;

  const subject = `what ${job.shown(path)} is computed from`;
  const anchor = anchorFor({ site: path, moved: [path], own: [path], reads: behaviour.reads, subject }, job);
  if (anchor === null) return null;
  if (isResorted)
    job.assume(`${job.shown(sort.receiver)} may be sorted before the loop, and sorting it again changes nothing`);
  else if (!behaviour.isPure) job.assume(`${job.shown(path)} has no side effect, and gives the same each time`);
  const inner = thingsIn(values).flatMap((thing) => [
    ...itemsOf([thing]),
    ...thing.keys,
    ...[...thing.properties.values()].flatMap((cell) => [...cell]),
  ]);
  if (!isScalar && !isResorted && (!uses.every(onlyReads) || inner.some(behaviour.makes)))
    job.assume(`what ${job.shown(path)} gives is only read, so that all passes can share it`);

  const summary = `Compute ${job.shown(variable ? child(variable.path, 'id') : path)} once`;
  const text = editor.argument(path);
  const declared = variable?.constant ? declarationOf(variable) : null;
  const name = (): string => editor.name(variable ? `cached${capital(variable.identifier.name)}` : nameFor(path));
  // Before the loop it could throw where the old code never got to it.
  if (behaviour.mayThrow && job.assumes.size === 0 && !job.isTyped) {
    const cache = name();
    // Without a value, a `var` would keep the one from an outer loop's last pass.
    editor.surround(anchor.path, [editor.variable === 'var' ? `var ${cache} = null` : `let ${cache}`]);
    editor.replace(path, job.either(text, `(${cache} ??= ${text})`, 4));
    return summary;
  }
  if (behaviour.mayThrow && behaviour.isPure)
    job.assume(`${job.shown(path)} does not throw, even where the loop would not have got to it`);
  const own = variable?.identifier.name ?? '';
  // The declaration itself can move if its name then means the same everywhere, and no use comes before it.
  const isFree =
    variable !== undefined &&
    !variable.scope.parent?.hasBinding(own) &&
    !anchor.path.parentPath!.scope.hasBinding(own) &&
    !path.scope.hasGlobal(own) &&
    uses.every((use) => isReady(variable, use));
  const moved =
    declared && isFree && children(variable!.path.parentPath!, 'declarations').length === 1
      ? declared.statement
      : statementOf(path);
  if (moved && !job.isChecking) {
    editor.surround(anchor.path, [
      editor
        .text(moved)
        .replace(/;$/, '')
        .replaceAll(`\n${editor.indentAt(moved.node.start!)}`, (gap) =>
          text.includes('`') ? gap : `\n${editor.indentAt(anchor.path.node.start!)}`,
        ),
    ]);
    editor.remove(moved);
    return summary;
  }
  const cache = name();
  // Sorting in place gives the list itself, which would always equal itself.
  editor.surround(anchor.path, [
    `${editor.constant} ${cache} = ${job.isChecking && isResorted ? `[...${text}]` : text}`,
  ]);
  editor.replace(path, job.either(text, cache, 4));
  return summary;
};
