import * as Plot from '@observablehq/plot';

export interface ChartPoint {
  series: string;
  /** A number makes a line chart. A name makes a dot chart, with a row for each name. */
  at: number | string;
  percent: number;
}

export interface ChartData {
  title: string;
  caption: string;
  atLabel: string;
  percentLabel: string;
  points: ChartPoint[];
}

const LIGHT = ['#1d5c63', '#b35c00', '#5b4bb0', '#b02e5a', '#4d7a1f'];
const DARK = ['#7cc7cc', '#f0b849', '#b3a7f5', '#f58fb1', '#a5d16e'];
const LEGEND_PX = 190;
const LINE_PX = 22;

/** Drawn inside the SVG, so that it is exported with the chart. */
function legend(series: string[]): Plot.Markish[] {
  return series.flatMap((name, at) => {
    const place = { frameAnchor: 'top-right' as const, dy: at * LINE_PX + 6 };
    return [
      Plot.dot([name], { ...place, dx: 24, fill: () => name, symbol: () => name, r: 4 }),
      Plot.text([name], { ...place, dx: 36, textAnchor: 'start', lineAnchor: 'middle' }),
    ];
  });
}

function layout({ points, atLabel, percentLabel }: ChartData): Plot.PlotOptions {
  const style = { fill: 'series', symbol: 'series', r: 3.5 };
  const percent = { label: percentLabel, grid: true, nice: true };
  if (typeof points[0]?.at === 'number') {
    const marks = [
      Plot.line(points, { x: 'at', y: 'percent', stroke: 'series' }),
      Plot.dot(points, { x: 'at', y: 'percent', ...style }),
    ];
    return {
      height: 360,
      marginLeft: 44,
      x: { label: atLabel, labelAnchor: 'center', labelOffset: 36, zero: true },
      y: percent,
      marks,
    };
  }
  const names = [...new Set(points.map(({ at }) => at))];
  const marks = [Plot.dot(points, { x: 'percent', y: 'at', ...style, r: 4.5 })];
  return {
    height: Math.max(220, names.length * LINE_PX + 100),
    marginLeft: 80,
    x: { ...percent, labelAnchor: 'center', labelOffset: 36 },
    y: { label: atLabel, domain: names, grid: true },
    marks,
  };
}

/** Each series has a symbol as well as a colour. */
export function drawChart(data: ChartData, { ink, isDark }: { ink: string; isDark: boolean }): Element {
  const series = [...new Set(data.points.map((point) => point.series))];
  const { marks = [], ...options } = layout(data);
  const caption = Plot.text([data.caption], { frameAnchor: 'bottom-left', dy: 58, fontSize: 11 });
  const svg = Plot.plot({
    ...options,
    width: 800,
    marginTop: 30,
    marginRight: LEGEND_PX,
    marginBottom: 64,
    color: { domain: series, range: isDark ? DARK : LIGHT },
    symbol: { domain: series, range: ['circle', 'square', 'triangle', 'diamond', 'cross'] },
    marks: [...marks, ...legend(series), caption],
  });
  // Plot's own style sheet is inline, which the content security policy forbids; and it labels groups that have no role.
  svg.querySelector('style')?.remove();
  svg.querySelectorAll('g[aria-label]').forEach((group) => group.removeAttribute('aria-label'));
  const attributes = { role: 'img', 'aria-label': `${data.title}. ${data.caption}.`, color: ink, 'font-size': '12' };
  for (const [name, value] of Object.entries(attributes)) svg.setAttribute(name, value);
  return svg;
}
