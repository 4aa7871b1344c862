import { init } from 'echarts';
import { cellAt, type Results } from './results.js';
import { count } from './tables.js';

/** A dot plot of the ratios, as SVG. The scale is logarithmic, so that twice as fast and half as fast look alike. */
export function chartOf({ rows, sizes }: Results): string {
  const chart = init(null, null, { renderer: 'svg', ssr: true, width: 860, height: 100 + 22 * rows.length });
  chart.setOption({
    animation: false,
    backgroundColor: '#fff',
    color: ['#e69f00', '#0072b2', '#009e73'],
    legend: { top: 8 },
    grid: { left: 330, right: 30, top: 50, bottom: 50 },
    xAxis: {
      type: 'log',
      logBase: 2,
      name: 'The fastest peer’s time over ours. Right of the line, ours is faster.',
      nameLocation: 'middle',
      nameGap: 30,
      axisLabel: { formatter: '{value}x' },
    },
    yAxis: {
      type: 'category',
      inverse: true,
      data: rows.map(({ label }) => label),
      axisLabel: { interval: 0 },
      splitArea: { show: true },
    },
    series: sizes.map((size, index) => ({
      type: 'scatter',
      name: `${count(size)} elements`,
      symbol: ['triangle', 'circle', 'rect'][index % 3],
      data: rows.map((row) => cellAt(row, size)?.ratio.value ?? '-'),
      markLine: {
        symbol: 'none',
        label: { show: false },
        lineStyle: { color: '#333', type: 'solid' },
        data: [{ xAxis: 1 }],
      },
    })),
  });
  const svg = chart.renderToSVGString();
  chart.dispose();
  return svg;
}
