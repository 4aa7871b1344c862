import type { Estimate } from '../../base/estimate.js';
import { figure, intervalText } from '../../base/figures.js';
import { grouped } from '../../base/quote.js';
import type { Fix, FixReport } from '../../documents/fix.js';
import type { Block, Detail, Outline } from '../../render/outline.js';
import { originText } from '../../render/provenance.js';

const counted = (count: number, one: string, many: string): string => `${grouped(count)} ${count === 1 ? one : many}`;
const gainText = (gain: Estimate): string => `${figure(gain.value)}x as fast ${intervalText(gain)}`;
/** The backticks that mark code in a document would only be escaped. */
const plain = (text: string): string => text.replaceAll('`', '');

export function fixTitle({ file, line, status, summary }: Fix): string {
  return `${file}:${line}: ${status === 'verified' ? '' : status === 'manual' ? 'by hand. ' : 'rejected. '}${plain(summary)}`;
}

function packageText({ name, patchName }: NonNullable<Fix['package']>): string {
  const use =
    patchName.includes('@') && !patchName.includes('+')
      ? 'list it under patchedDependencies for pnpm'
      : 'run patch-package';
  return `This is in the package ${name}, which is never edited in place. Save the patch as patches/${patchName}, and ${use}.`;
}

export function fixDetails(fix: Fix, { program, test }: FixReport): Detail[] {
  if (fix.status === 'rejected') return [{ label: 'Reason', text: fix.reason! }];
  if (fix.status === 'manual')
    return [
      { label: 'No patch', text: fix.reason! },
      { label: 'Verify', text: `After your own change: container-advisor check --against HEAD -- ${program.command}` },
    ];
  const onTop = fix.onTopOf > 0 ? `, on top of ${counted(fix.onTopOf, 'earlier patch', 'earlier patches')}` : '';
  const output = program.isRepeatable ? 'the same output' : 'the same output, where unpatched runs agree';
  return [
    { label: 'Gain', text: `The program runs ${gainText(fix.speedup!)}${onTop}.` },
    {
      label: 'Tried',
      text: `The same result at ${fix.comparedCalls === 1 ? 'its one call' : `all ${grouped(fix.comparedCalls)} calls`}, and ${output}.${test === null ? '' : ' The tests pass.'}`,
    },
    ...(fix.safe ? [{ label: 'Safe', text: 'It gives the same results for every input.' }] : []),
    ...fix.assumes.map((text) => ({ label: 'Assumes', text: `That ${plain(text)}.` })),
    ...(fix.package ? [{ label: 'Package', text: packageText(fix.package) }] : []),
    ...(fix.written ? [{ label: 'Written', text: `${fix.file} now has this change.` }] : []),
  ];
}

function fixBlocks(fix: Fix, report: FixReport): Block[] {
  // The title names the file. A terminal would show a tab, a carriage return or a byte order mark as an escape.
  const hunks = fix.diff
    ?.slice(fix.diff.search(/^@@/m))
    .replace(/\r(?=\n)|\ufeff/g, '')
    .replaceAll('\t', '    ')
    .trimEnd();
  return [
    { type: 'heading', text: fixTitle(fix) },
    { type: 'code', language: 'diff', text: hunks ?? '' },
    { type: 'details', items: fixDetails(fix, report) },
  ];
}

export function fixHeadline({ fixes, speedup, program }: FixReport): string {
  const { length } = fixes.filter(({ status }) => status === 'verified');
  if (length === 0)
    return fixes.length > 0 ? 'No patch is verified.' : 'Nothing to patch: no line was seen to repeat costly work.';
  const patches = counted(length, 'verified patch', 'verified patches');
  return speedup === null ? `${patches}.` : `With ${patches}, ${program.command} runs ${gainText(speedup)}.`;
}

function nextStep({ fixes, patchFile }: FixReport): string {
  if (fixes.length === 0) return 'container-advisor record shows where the time goes.';
  const open = fixes.filter((fix) => fix.status === 'verified' && !fix.written && fix.package === null);
  const saved = patchFile === null ? [] : `Saved in ${patchFile}.`;
  const flags = open.every(({ safe }) => safe) ? '--write' : '--write --unsafe, if what is assumed holds';
  const apply = `Not applied yet: ${patchFile === null ? '' : 'use git apply, or '}run again with ${flags}.`;
  return [saved, open.length > 0 ? apply : []].flat().join(' ');
}

export function fixOutline(report: FixReport): Outline {
  const isGood = report.fixes.some(({ status }) => status === 'verified');
  // One section keeps every diff in sight in a pull request, where more would be folded.
  const blocks = report.fixes.flatMap((fix) => fixBlocks(fix, report));
  return {
    title: `Patches for ${report.program.command}`,
    warnings: report.warnings,
    sections: [
      {
        heading: fixHeadline(report),
        lead: '',
        tone: isGood ? 'good' : 'plain',
        blocks: [...blocks, { type: 'notes', items: [nextStep(report)].filter(Boolean) }],
      },
    ],
    origin: originText(report),
  };
}
