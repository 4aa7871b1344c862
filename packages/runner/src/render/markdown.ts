import { grouped, printable } from '../base/quote.js';
import { type Block, detailText, isFilled, type Outline, type Section, type TableBlock } from './outline.js';

/** GitHub refuses a comment over 65,536 characters. The rest is room for the user's own words and our last line. */
const MOST_BYTES = 60_000;
const MOST_ROWS = 60;
const LONGEST_TEXT = 1500;
/** With more sections, all but the failing ones start folded. */
const MOST_UNFOLDED = 2;

function clipped(text: string): string {
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}...` : text;
}

function escaped(text: string): string {
  return (
    printable(clipped(text.trim()))
      .replace(/[\\`*_[\]<>|&~$#]|:(?=[a-z/+-]|\d+:)|(?<=www)\./gi, '\\$&')
      .replace(/^[-+=/]|(?<=^\d+)[.)](?= |$)/, '\\$&')
      // No backslash keeps a forge from notifying @someone or linking #1, but a zero-width space does.
      .replace(/@(?=\w)|#(?=\d)/g, '$&&#8203;')
  );
}

function capped(lines: readonly string[]): string {
  const more = lines.length > MOST_ROWS ? `\n\nAnd ${grouped(lines.length - MOST_ROWS)} more.` : '';
  return lines.slice(0, MOST_ROWS).join('\n') + more;
}

function tableText({ columns, tones }: TableBlock): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  const rows = columns[0].cells.map((_, row) => {
    const stands = tones?.[row] === 'good' || tones?.[row] === 'bad';
    return line(columns.map(({ cells }) => escaped(cells[row])).map((cell) => (stands && cell ? `**${cell}**` : cell)));
  });
  const rule = line(columns.map(({ isNumeric }) => (isNumeric ? '--:' : '---')));
  return `${line(columns.map(({ head }) => escaped(head)))}\n${rule}\n${capped(rows)}`;
}

function blockText(block: Block): string | [] {
  switch (block.type) {
    case 'heading':
      return `#### ${escaped(block.text)}`;
    case 'points':
      return capped(block.items.map((item) => `- ${escaped(item)}`));
    case 'details':
      return blockText({ type: 'points', items: block.items.map(detailText) });
    case 'notes':
      return `<sub>${block.items.slice(0, MOST_ROWS).map(escaped).join('<br>')}</sub>`;
    case 'code': {
      // Half a diff would mislead.
      const code = (block.language === 'diff' ? block.text : clipped(block.text)).split('\n').map(printable).join('\n');
      const fence = '`'.repeat(Math.max(2, ...(code.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
      return `${fence}${block.language ?? 'js'}\n${code}\n${fence}`;
    }
    case 'table':
      return tableText(block);
    case 'charts':
      return [];
  }
}

/** Hands out the bytes of a comment, first come first served. */
class Allowance {
  private room = MOST_BYTES;
  isCut = false;

  /** The text if it fits, or else nothing. */
  take(text: string): string[] {
    const cost = Buffer.byteLength(text) + 2;
    if (cost > this.room) {
      this.isCut = true;
      return [];
    }
    this.room -= cost;
    return [text];
  }
}

const FOLD = ['<details><summary>Details</summary>', '</details>'] as const;

/** Markdown that fits a pull request comment. Failures get room first, then the other answers, then their details. */
export function markdown(outlines: readonly Outline[]): string {
  const allowance = new Allowance();
  const frames = outlines.map(({ title, warnings, origin }) => ({
    top: [
      ...allowance.take(`## ${escaped(title)}`),
      ...(warnings.length > 0 ? allowance.take(capped(warnings.map((text) => `> ${escaped(text)}\n`)).trimEnd()) : []),
    ],
    bottom: allowance.take(`<sub>${escaped(origin)}</sub>`),
  }));
  const sections = outlines.flatMap((outline) => outline.sections);
  const texts = new Map<Section, string[]>();
  for (const isBad of [true, false]) {
    const group = sections.filter(({ tone }) => (tone === 'bad') === isBad);
    for (const section of group)
      texts.set(section, allowance.take(`### ${escaped(section.heading)}\n\n${escaped(section.lead)}`.trimEnd()));
    for (const section of group.filter((one) => texts.get(one)!.length > 0)) {
      const blocks = section.blocks.filter(isFilled).flatMap(blockText);
      const isFolded = !isBad && sections.length > MOST_UNFOLDED && blocks.length > 0;
      const pieces = isFolded ? [[FOLD[0], ...blocks, FOLD[1]].join('\n\n')] : blocks;
      texts.get(section)!.push(...pieces.flatMap((piece) => allowance.take(piece)));
    }
  }
  const lost = sections.filter((section) => texts.get(section)!.length === 0).length;
  const what = lost > 0 ? `${grouped(lost)} of ${grouped(sections.length)} results and some details` : 'Some details';
  const parts = outlines.flatMap((outline, i) => [
    ...frames[i].top,
    ...outline.sections.flatMap((section) => texts.get(section)!),
    ...frames[i].bottom,
  ]);
  if (allowance.isCut) parts.push(`${what} are left out to fit a comment. \`--format html\` shows everything.`);
  return `${parts.join('\n\n')}\n`;
}
