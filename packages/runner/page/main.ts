// The script of the HTML report: it turns each figure's data into a legend and charts.
import { CustomChart, LineChart } from 'echarts/charts';
import {
  DataZoomSliderComponent,
  GridComponent,
  MarkAreaComponent,
  MarkLineComponent,
  MarkPointComponent,
  TooltipComponent,
} from 'echarts/components';
import { getInstanceByDom, init, use } from 'echarts/core';
import { SVGRenderer } from 'echarts/renderers';
import type { ChartGroup } from '../src/render/chart.js';
import { make, swatch } from './dom.js';
import { optionOf } from './option.js';

use([
  CustomChart,
  LineChart,
  DataZoomSliderComponent,
  GridComponent,
  MarkAreaComponent,
  MarkLineComponent,
  MarkPointComponent,
  TooltipComponent,
  SVGRenderer,
]);

function legendOf(names: readonly string[], chosen: Set<number>, redraw: () => void): HTMLElement {
  const buttons = names.map((name, line) => {
    const button = make('button', '', swatch(line), name);
    button.ariaPressed = String(chosen.has(line));
    button.addEventListener('click', () => {
      if (!chosen.delete(line)) chosen.add(line);
      button.ariaPressed = String(chosen.has(line));
      redraw();
    });
    return button;
  });
  return make('div', 'legend', ...buttons);
}

function mount(figure: HTMLElement): void {
  const group: ChartGroup = JSON.parse(figure.querySelector('script')!.text);
  const chosen = new Set([...group.names.keys()].slice(0, group.featured));
  const plots = group.charts.map(({ title }) => Object.assign(make('div', 'plot'), { role: 'img', ariaLabel: title }));
  let isWanted = false;
  const draw = (): void => {
    if (!isWanted) return;
    for (const [i, plot] of plots.entries()) {
      const canvas = getInstanceByDom(plot) ?? init(plot, null, { renderer: 'svg' });
      canvas.setOption(optionOf({ group, chart: group.charts[i], chosen }), { replaceMerge: 'series' });
    }
  };
  const want = (): void => {
    if (isWanted) return;
    isWanted = true;
    draw();
  };
  const panels = plots.map((plot, i) => make('div', 'chart', make('h4', '', group.charts[i].title), plot));
  figure.prepend(
    ...(group.names.length > 1 ? [legendOf(group.names, chosen, draw)] : []),
    make('div', 'charts', ...panels),
  );

  // Drawn only when near, so that a long history opens at once.
  new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && want(), {
    rootMargin: '2000px',
  }).observe(figure);
  addEventListener('beforeprint', want);
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', draw);
  new ResizeObserver(() => {
    for (const plot of plots) getInstanceByDom(plot)?.resize();
  }).observe(figure);
}

for (const figure of document.querySelectorAll('figure')) mount(figure);
