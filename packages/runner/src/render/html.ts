// One page that needs nothing else. Its words and tables are plain HTML; only the charts are drawn by its script.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Estimate } from '../base/estimate.js';
import { printable } from '../base/quote.js';
import { markupLines, markupText } from './markup.js';
import {
  type Block,
  type Column,
  detailText,
  isFilled,
  type Outline,
  type Section,
  type TableBlock,
} from './outline.js';

/** The build bundles these from `page/`. */
function asset(name: string): string {
  return readFileSync(new URL(`../../dist/page/${name}`, import.meta.url), 'utf8');
}

function element(tag: string, text: string, className = ''): string {
  return `<${tag}${className && ` class="${className}"`}>${markupText(text)}</${tag}>`;
}

/** The cells of a gauge. Its scale is set by the values, so an interval may run off the end, and is drawn fading. */
function gaugeCells({ rows, origin }: NonNullable<TableBlock['gauge']>): string[] {
  const logs = [origin, ...rows.map((row) => row?.value)].flatMap((value) => (value ? Math.log(value) : []));
  const [least, most] = [
    logs.reduce((a, b) => Math.min(a, b), Infinity),
    logs.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
  const margin = Math.max(0.3, (most - least) / 10);
  const place = (value: number): number => (100 * (Math.log(value) - least + margin)) / (most - least + 2 * margin);
  const percent = (value: number): string => `${Math.min(100, Math.max(0, place(value))).toFixed(1)}%`;
  const cell = ({ value, low, high }: Estimate): string => {
    const zero = origin === undefined ? '' : `<i class="origin" style="left:${percent(origin)}"></i>`;
    if (low === null || high === null) return `${zero}<i class="dot hollow" style="left:${percent(value)}"></i>`;
    const open = `${place(low) > 0 ? '' : ' open-low'}${place(high) > 100 ? ' open-high' : ''}`;
    const span = `<i class="span${open}" style="left:${percent(low)};right:calc(100% - ${percent(high)})"></i>`;
    return `${zero}${span}<i class="dot" style="left:${percent(value)}"></i>`;
  };
  return rows.map((row) => `<td class="gauge" aria-hidden="true"><div>${row?.value ? cell(row) : ''}</div></td>`);
}

/** A phone leaves out the columns that a narrow terminal drops first, so that the deciding one is in view. */
function classOf({ isNumeric, spare = 0 }: Column): string {
  return [isNumeric ? 'number' : [], spare >= 10 ? 'spare' : []].flat().join(' ');
}

function tableHtml({ columns, tones, gauge }: TableBlock): string {
  const gauges = gauge ? gaugeCells(gauge) : [];
  const heads = columns.map((column) => element('th', column.head, classOf(column)));
  if (gauge) heads.push(`<th class="gauge" aria-hidden="true">${markupText(gauge.head)} (log scale)</th>`);
  const rows = columns[0].cells.map((_, row) => {
    const cells = columns.map((column) => element('td', column.cells[row], classOf(column)));
    return `<tr class="${tones?.[row] ?? 'plain'}">${cells.join('')}${gauges[row] ?? ''}</tr>`;
  });
  return `<div class="scroll" tabindex="0"><table><thead><tr>${heads.join('')}</tr></thead><tbody>\n${rows.join('\n')}\n</tbody></table></div>`;
}

function blockHtml(block: Block): string {
  switch (block.type) {
    case 'heading':
      return element('h3', block.text);
    case 'points':
    case 'notes':
      return `<ul class="${block.type}">${block.items.map((item) => element('li', item)).join('')}</ul>`;
    case 'details':
      return blockHtml({ type: 'points', items: block.items.map(detailText) });
    case 'code':
      return `<pre tabindex="0"><code>${markupLines(block.text)}</code></pre>`;
    case 'table':
      return tableHtml(block);
    case 'charts': {
      // With no "<" in it, nothing in the data can end its element.
      const data = JSON.stringify(block.group, (_, value) => (typeof value === 'string' ? printable(value) : value));
      return `<figure><script type="application/json">${data.replaceAll('<', '\\u003c')}</script>${element('figcaption', block.caption)}</figure>`;
    }
  }
}

function leadHtml({ lead }: Section): string {
  return lead === '' ? '' : element('p', lead, 'lead');
}

function outlineHtml({ title, warnings, sections, origin }: Outline, place: number): string {
  const idOf = (index: number): string => `result-${place + 1}-${index + 1}`;
  const answers = sections.map(
    (section, i) =>
      `<a class="${section.tone}" href="#${idOf(i)}">${element('strong', section.heading)}${leadHtml(section)}</a>`,
  );
  return [
    `<header>${element('h1', title)}${element('p', origin)}</header>`,
    ...warnings.map((warning) => element('p', warning, 'warning')),
    ...(sections.length > 1 ? [`<nav aria-label="Answers">${answers.join('\n')}</nav>`] : []),
    ...sections.flatMap((section, i) => [
      `<section id="${idOf(i)}" class="${section.tone}">${element('h2', section.heading)}${leadHtml(section)}`,
      ...section.blocks.filter(isFilled).map(blockHtml),
      '</section>',
    ]),
  ].join('\n');
}

export function html(outlines: readonly Outline[]): string {
  const sections = outlines.flatMap((outline) => outline.sections);
  const hasCharts = sections.some(({ blocks }) => blocks.some((block) => block.type === 'charts' && isFilled(block)));
  const script = hasCharts ? asset('main.js') : '';
  const hash = createHash('sha256').update(script).digest('base64');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src 'sha256-${hash}'">
<link rel="icon" href="data:,">
${element('title', `${sections.length === 1 ? sections[0].heading : outlines[0].title} - container-advisor`)}
<style>${asset('style.css')}</style>
</head>
<body>
<main>
${outlines.map(outlineHtml).join('\n')}
</main>
${hasCharts ? `<script>${script}</script>\n` : ''}</body>
</html>
`;
}
