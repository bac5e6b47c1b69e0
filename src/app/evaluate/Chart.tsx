import { useEffect, useRef, useState, type ReactNode } from 'react';
import { downloadText } from '../ui/download';
import { toastError } from '../ui/Toast';
import type { ChartData } from './draw-chart';

const ON_SCREEN = { ink: 'currentColor', isDark: matchMedia('(prefers-color-scheme: dark)').matches };
const ON_PAPER = { ink: '#22252a', isDark: false };

/** Memoise `data`. The drawing library is loaded with the first chart. */
export function Chart({ data }: { data: ChartData }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const [drawing, setDrawing] = useState<typeof import('./draw-chart')>();
  useEffect(() => void import('./draw-chart').then(setDrawing, toastError), []);
  useEffect(() => {
    if (drawing) frame.current?.replaceChildren(drawing.drawChart(data, ON_SCREEN));
  }, [drawing, data]);
  function save(): void {
    if (drawing)
      downloadText(`${data.title}.svg`, new XMLSerializer().serializeToString(drawing.drawChart(data, ON_PAPER)));
  }
  return (
    <section className="stack tight">
      <div className="row">
        <h2>{data.title}</h2>
        <button className="quiet" aria-label={`${data.title} as SVG`} onClick={save}>
          SVG
        </button>
      </div>
      <div className="chart" ref={frame} />
    </section>
  );
}
