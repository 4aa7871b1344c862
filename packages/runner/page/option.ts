// A chart as ECharts wants it. Users' text only ever reaches it through functions, which it does not read as templates.
import type { CustomSeriesOption, EChartsOption, LineSeriesOption } from 'echarts';
import { grouped } from '../src/base/quote.js';
import type { Chart, ChartGroup, Line, Mark } from '../src/render/chart.js';
import { make, swatch } from './dom.js';
import { logTicks, shortCount, valueText } from './scale.js';
import { colour, colourName, shapeOf } from './theme.js';

/** Past this many runs, points would hide their lines, and the chart gets a slider. */
const MOST_POINTS = 60;
const MOST_LABELS = 6;
const LONGEST_LABEL = 36;

export interface Drawing {
  readonly group: ChartGroup;
  readonly chart: Chart;
  /** The lines in colour. The others are thin and grey. */
  readonly chosen: ReadonlySet<number>;
}

const placesOf = ({ x }: ChartGroup): readonly number[] => ('sizes' in x ? x.sizes : [...x.commits.keys()]);

function lineSeries({ group, chart, chosen }: Drawing, { name, values, lows }: Line): LineSeriesOption {
  const places = placesOf(group);
  const isChosen = chosen.has(name);
  const isLong = places.length > MOST_POINTS;
  const color = colour(isChosen ? colourName(name) : 'faint');
  const hollow = { color: colour('card'), borderColor: color, borderWidth: 1.5 };
  return {
    type: 'line',
    color,
    z: isChosen ? 100 - Math.min(name, 90) : 2,
    silent: true,
    showSymbol: isChosen && !isLong,
    showAllSymbol: true,
    symbol: `path://${shapeOf(name)}`,
    symbolSize: places.length > 20 ? 6 : 9,
    lineStyle: { width: !isChosen || isLong ? 1.25 : 2.25 },
    emphasis: { disabled: true },
    // A size that was skipped is bridged; a run that lacks the candidate is a gap.
    connectNulls: 'sizes' in group.x,
    data: values.map((value, i) => ({
      value: [places[i], value ?? '-'],
      ...(chart.unit === 'ns' && !lows?.[i] && { itemStyle: hollow }),
    })),
  };
}

function whiskerSeries({ group }: Drawing, { name, lows = [], highs = [] }: Line): CustomSeriesOption {
  const places = placesOf(group);
  const stroke = colour(colourName(name));
  return {
    type: 'custom',
    clip: true,
    silent: true,
    z: 3,
    encode: { x: 0, y: [1, 2] },
    data: places.flatMap((place, i) => (lows[i] && highs[i] ? [[place, lows[i], highs[i]]] : [])),
    renderItem: (_, api) => {
      if ('commits' in group.x && (api.size!([1, 1]) as number[])[0] < 5) return null;
      const [[x, low], [, high]] = [1, 2].map((end) => api.coord([api.value(0), api.value(end)]));
      const points = [
        [x - 3, low],
        [x + 3, low],
        [x, low],
        [x, high],
        [x - 3, high],
        [x + 3, high],
      ];
      return { type: 'polyline', shape: { points }, style: { stroke, fill: 'none', lineWidth: 1.25, opacity: 0.55 } };
    },
  };
}

function markSeries({ group, chart, chosen }: Drawing): LineSeriesOption {
  const places = placesOf(group);
  const scaled = (place: number): number => ('sizes' in group.x ? Math.log(place) : place);
  const middle = (scaled(places[0]) + scaled(places[places.length - 1])) / 2;
  const colourOf = ({ name }: Mark): string => colour(name === undefined ? 'quiet' : colourName(name));
  const labelOf = (mark: Mark): object => ({
    formatter: () => (mark.label.length > LONGEST_LABEL ? `${mark.label.slice(0, LONGEST_LABEL)}...` : mark.label),
    color: colour('ink'),
    fontSize: 11,
    backgroundColor: colour('card'),
    borderColor: colourOf(mark),
    borderWidth: 1,
    borderRadius: 3,
    padding: [3, 4],
  });
  // A change is shown for a grey line too: it is what the reader came for.
  const rings = chart.marks.filter(({ kind }) => kind === 'change');
  const rules = chart.marks
    .filter(({ kind, name }) => kind !== 'change' && (name === undefined || chosen.has(name)))
    .sort((a, b) => a.at - b.at);
  return {
    type: 'line',
    data: [],
    markLine: {
      silent: true,
      symbol: 'none',
      z: 110,
      data: rules.map((mark, row) => ({
        xAxis: mark.at,
        lineStyle: {
          color: colourOf(mark),
          type: mark.kind === 'cliff' ? 'dotted' : 'dashed',
          width: 1.25,
          opacity: rules.length > MOST_LABELS ? 0.3 : 1,
        },
        label: {
          ...labelOf(mark),
          show: rules.length <= MOST_LABELS,
          distance: -22 * (row + 1),
          // Cliffs rise to the right, which leaves room on their left.
          align: scaled(mark.at) > middle ? 'right' : 'left',
        },
      })),
    },
    markArea: {
      silent: true,
      data: rings
        .filter(({ from }) => from !== undefined)
        .map((mark) => [{ xAxis: mark.from, itemStyle: { color: colourOf(mark), opacity: 0.1 } }, { xAxis: mark.at }]),
    },
    markPoint: {
      silent: true,
      symbol: 'circle',
      symbolSize: 16,
      z: 120,
      data: rings.map((mark) => ({
        name: mark.kind,
        coord: [mark.at, chart.lines.find(({ name }) => name === mark.name)?.values[mark.at] ?? 0],
        itemStyle: { color: 'transparent', borderColor: colourOf(mark), borderWidth: 2 },
        label: {
          ...labelOf(mark),
          show: rings.length <= 2 * MOST_LABELS,
          position: 'top',
          align: mark.at > middle ? 'right' : 'left',
        },
      })),
    },
  };
}

function tooltip({ group, chart }: Drawing, place: number): HTMLElement {
  const { x, names } = group;
  const i = placesOf(group).indexOf(place);
  const text = (value: number | null | undefined): string => valueText(value ?? 0, chart.unit);
  const rows = chart.lines
    .filter(({ values }) => values[i])
    .sort((a, b) => b.values[i]! - a.values[i]!)
    .flatMap(({ name, values, lows, highs }) => [
      make('span', '', swatch(name), names[name]),
      make('b', '', text(values[i])),
      make('small', '', lows?.[i] ? `${text(lows[i])} to ${text(highs?.[i])}` : ''),
    ]);
  const title = 'sizes' in x ? `${grouped(place)} elements` : `${x.commits[i]}, ${x.dates[i]}`;
  return make('div', 'tip', make('strong', '', title), ...rows);
}

/** The values set the scale: an interval from two samples can span ten powers of ten, and is cut off instead. */
function rangeOf({ group, chart, chosen }: Drawing): [number, number] {
  // In a history, dropping a far-off candidate from the legend makes room for the small changes of the others.
  const followed = chart.lines.filter(({ name }) => chosen.has(name) || chart.marks.some((mark) => mark.name === name));
  const lines = 'commits' in group.x && followed.length > 0 ? followed : chart.lines;
  const values = lines.flatMap((line) => line.values.filter((value) => value !== null));
  const [least, most] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  const margin = Math.max(1.4, (most / least) ** 0.1);
  return [least / margin, most * margin];
}

export function optionOf(drawing: Drawing): EChartsOption {
  const { group, chart, chosen } = drawing;
  const { x } = group;
  const places = placesOf(group);
  const [least, most] = rangeOf(drawing);
  const ticks = logTicks(least, most, 7);
  const sizeTicks = 'sizes' in x && places.length > 7 ? logTicks(places[0], places[places.length - 1], 7) : [...places];
  const label = { color: colour('quiet'), hideOverlap: true };
  const line = { lineStyle: { color: colour('rule') } };
  const hasSlider = 'commits' in x && places.length > MOST_POINTS;
  return {
    animation: false,
    textStyle: { fontFamily: getComputedStyle(document.body).fontFamily },
    grid: { left: 58, right: 16, top: 12, bottom: hasSlider ? 62 : 44 },
    xAxis:
      'sizes' in x
        ? {
            type: 'log',
            name: 'elements',
            nameLocation: 'middle',
            nameGap: 26,
            nameTextStyle: label,
            min: places[0] / 1.3,
            max: places[places.length - 1] * 1.3,
            axisLine: { ...line, onZero: false },
            axisTick: { ...line, customValues: sizeTicks },
            axisLabel: { ...label, customValues: sizeTicks, formatter: shortCount },
            splitLine: { show: false },
          }
        : {
            type: 'category',
            data: places.map(String),
            axisLine: { ...line, onZero: false },
            axisLabel: { ...label, formatter: (place: string) => x.commits[Number(place)] },
          },
    yAxis: {
      type: 'log',
      min: least,
      max: most,
      axisLine: { show: false },
      axisTick: { show: false, customValues: ticks },
      axisLabel: {
        ...label,
        customValues: ticks,
        formatter: (tick: number) => (chart.unit === 'steps' ? shortCount(tick) : valueText(tick, chart.unit)),
      },
      splitLine: line,
    },
    dataZoom: hasSlider
      ? [
          {
            type: 'slider',
            height: 20,
            bottom: 10,
            showDetail: false,
            showDataShadow: false,
            brushSelect: false,
            borderColor: colour('rule'),
          },
        ]
      : [],
    tooltip: {
      trigger: 'axis',
      confine: true,
      backgroundColor: colour('card'),
      borderColor: colour('rule'),
      axisPointer: { axis: 'x', snap: true },
      formatter: (points) => tooltip(drawing, ([points].flat()[0].value as number[])[0]),
    },
    series: [
      ...chart.lines.map((one) => lineSeries(drawing, one)),
      ...chart.lines.filter(({ name, lows }) => lows && chosen.has(name)).map((one) => whiskerSeries(drawing, one)),
      markSeries(drawing),
    ],
  };
}
