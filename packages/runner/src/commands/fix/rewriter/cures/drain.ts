// A loop that drains an array with `shift` reads it through a moving index.
import { loopsAround } from '../anchor.js';
import { linesOf } from '../effects.js';
import { declarationOf, isFresh, isInline, mayOutliveError, onlyReads, pushOn, usesUntil } from '../holders.js';
import { type Cure, type Job, wordOf } from '../job.js';
import {
  bindingOf,
  callOn,
  child,
  conjuncts,
  contains,
  isName,
  isSame,
  isTarget,
  lengthOwner,
  methodCall,
  numberIn,
  ownerOf,
  type Path,
  statementOf,
  usesOf,
  within,
  wrapped,
} from '../syntax.js';

/** The test that this `queue.length` is in, if it only asks whether the queue has anything. */
function nonEmptyTest(length: Path): Path | null {
  const parent = length.parentPath!;
  if (parent.isBinaryExpression() && length.key === 'left')
    return /^(>0|!==?0|>=1)$/.test(parent.node.operator + numberIn(child(parent, 'right'))) ? parent : null;
  const test = length.find((each) => !each.parentPath!.isLogicalExpression({ operator: '&&' }))!;
  return test.key === 'test' && !test.parentPath!.isSwitchCase() ? length : null;
}

/** Whether the queue has to be emptied after the loop. Tells the job what is assumed of its other uses. */
function checkHolders(queue: Path, loop: Path, job: Job): boolean {
  const binding = bindingOf(queue);
  const declared = binding?.constant ? declarationOf(binding) : null;
  const unseen = `nothing else reads ${job.shown(queue)} or takes from it until the loop has run to its end`;
  if (!binding || !declared || !isFresh(declared.value, job) || !isInline(loop, binding, job)) {
    job.assume(unseen);
    return true;
  }
  const outside = (uses: Path[]): Path[] => uses.filter((use) => !contains(loop, use) && !pushOn(use));
  const isChange = (use: Path): boolean =>
    callOn(use) !== null &&
    statementOf(callOn(use)!.call) !== null &&
    /^(sort|reverse|unshift|shift|pop)$/.test(callOn(use)!.method);
  const holders = outside(usesUntil(binding, [loop], job)).filter(
    (use) =>
      !isInline(use, binding, job) ||
      !(onlyReads(use) || isChange(use)) ||
      contains(callOn(use)?.call ?? use.parentPath!, loop),
  );
  const isRepeated = loopsAround(loop).some((outer) => !contains(outer.loop, binding.path));
  const isReadLater =
    isRepeated ||
    holders.length > 0 ||
    outside(usesOf(binding)).some((use) => use.node.start! > loop.node.start! || !isInline(use, binding, job));
  const jumps = within(loop).filter(
    (each) =>
      ((each.isBreakStatement() || each.isContinueStatement()) && each.node.label) ||
      (each.isReturnStatement() && ownerOf(each) === ownerOf(loop) && ownerOf(loop) !== ownerOf(binding.path)),
  );
  if (holders.length > 0 || (isReadLater && (jumps.length > 0 || mayOutliveError(loop, binding, job))))
    job.assume(unseen + linesOf([...holders, ...jumps].map((path) => ({ path }))));
  return isReadLater;
}

export const moveIndex: Cure = (path, job) => {
  const { editor } = job;
  const shift = methodCall(path);
  if (shift?.call !== path || shift.method !== 'shift' || shift.args.length > 0 || !isName(shift.receiver)) return null;
  const queue = shift.receiver;
  const binding = bindingOf(queue);
  const isQueue = (each: Path): boolean =>
    each.type === queue.type && each.key !== 'property' && each.key !== 'key' && isSame(each, queue);
  const loops = loopsAround(path)
    .map(({ loop }) => loop)
    .filter((loop) => loop.isLoop() && ownerOf(loop) === ownerOf(path) && !(binding && contains(loop, binding.path)));
  const loop =
    loops.findLast(
      (each) => !each.isForXStatement() && child(each, 'test').node && within(child(each, 'test')).some(isQueue),
    ) ?? loops[0];
  if (!loop || loop.parentPath!.isLabeledStatement() || loop.parentPath!.isSwitchCase()) return null;

  const uses = within(loop).filter(isQueue).map(wrapped);
  const shifts = uses.flatMap((use) =>
    callOn(use)?.method === 'shift' && callOn(use)!.args.length === 0 ? callOn(use)!.call : [],
  );
  const members = uses.filter((use) => use.key === 'object' && !callOn(use)).map((use) => use.parentPath!);
  const lengths = members.filter((member) => lengthOwner(member) && !isTarget(member));
  const fronts = members.filter(
    (member) =>
      member.isMemberExpression({ computed: true }) &&
      numberIn(child(member, 'property')) === 0 &&
      !isTarget(member) &&
      member.key !== 'callee',
  );
  const pushes = uses.flatMap((use) => pushOn(use) ?? []);
  if (shifts.length + lengths.length + fronts.length + pushes.length !== uses.length) return null;
  // A function that is made in the loop may run after it.
  const isLate = (use: Path): boolean =>
    !loopsAround(use).some((around) => around.loop === loop) &&
    !contains(child(loop, 'init').node ? child(loop, 'init') : path, use);
  if (uses.some((use) => !pushOn(use) && (isLate(use) || ownerOf(use) !== ownerOf(loop)))) return null;

  job.needArray(queue);
  const mustEmpty = checkHolders(queue, loop, job);
  const name = editor.receiver(queue);
  const head = editor.name('head', 'next', `${wordOf(queue, 'queue')}Head`);
  const test =
    loop.isForXStatement() || loop.isDoWhileStatement() || !child(loop, 'test').node ? null : child(loop, 'test');
  const isGuarded =
    shifts.length === 1 &&
    loops[0] === loop &&
    // A job that is called as `jobs[head++]()` would get the queue for its `this`.
    !['callee', 'tag'].includes(wrapped(path).key as string) &&
    contains(child(loop, 'body'), path) &&
    test !== null &&
    lengths.some((length) => conjuncts(test).includes(nonEmptyTest(length)!));
  const take = (list: string): string =>
    isGuarded ? `${list}[${head}++]` : `(${head} < ${list}.length ? ${list}[${head}++] : undefined)`;
  const summary = `Read ${job.shown(queue)} through a moving index`;
  if (job.isChecking) {
    // The old code keeps the real array, so that what others do to it shows as a difference.
    const twin = editor.name('$twin');
    editor.surround(loop, [`let ${head} = 0, ${twin} = [...${name}]`]);
    const catchUp = `${twin}.push(...${name}.slice(${twin}.length - ${head}))`;
    for (const each of shifts) editor.replace(each, `(${catchUp}, ${job.either(editor.text(each), take(twin))})`);
    return summary;
  }
  editor.surround(loop, [`${editor.variable} ${head} = 0`], mustEmpty ? [`${name}.splice(0, ${head})`] : []);
  for (const each of shifts) editor.replace(each, isGuarded && statementOf(each) ? `${head}++` : take(name));
  for (const front of fronts) editor.replace(child(front, 'property'), head);
  for (const length of lengths) {
    const asked = nonEmptyTest(length);
    if (asked) editor.replace(asked, `${head} < ${name}.length`);
    else
      editor.replace(
        length,
        length.key === 'init' || length.listKey === 'arguments'
          ? `${name}.length - ${head}`
          : `(${name}.length - ${head})`,
      );
  }
  return summary;
};
