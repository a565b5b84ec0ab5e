import 'uplot/dist/uPlot.min.css';
import './chart.css';
import { Button, useComputedColorScheme } from '@mantine/core';
import { type KeyboardEvent, useEffect, useRef, useState } from 'react';
import uPlot from 'uplot';
import { Legend } from './legend.js';
import { dataOf, type Drawing, optionsOf } from './plot.js';

interface Props {
  label: string;
  /** The chart is drawn afresh, and loses its zoom, whenever this is a new object. */
  drawing: Drawing;
  height?: number;
  onPick?: (date: string) => void;
}

const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  PageUp: -21,
  PageDown: 21,
  Home: -Infinity,
  End: Infinity,
};

/** Lines over calendar dates. Dragging zooms; the arrow keys move the cursor, and Enter picks a day. */
export function TimeChart({ label, drawing, height = 280, onPick }: Props) {
  const frame = useRef<HTMLDivElement>(null);
  const plot = useRef<uPlot>(null);
  const [cursor, setCursor] = useState<number | null>(null);
  const [isZoomed, setZoomed] = useState(false);
  const scheme = useComputedColorScheme();
  const last = drawing.dates.length - 1;
  const at = Math.min(cursor ?? last, last);

  useEffect(() => {
    const element = frame.current;
    if (!element) return undefined;
    const hooks: uPlot.Hooks.Arrays = {
      setCursor: [(each) => setCursor(each.cursor.idx ?? null)],
      setScale: [
        ({ data: [days], scales: { x } }) =>
          setZoomed(
            (x?.min ?? 0) > (days[0] ?? 0) || (x?.max ?? Infinity) < (days[days.length - 1] ?? 0),
          ),
      ],
    };
    let drawn: uPlot | undefined;
    // The first report comes after the page's colour scheme has been applied.
    const observer = new ResizeObserver(() => {
      const size = { width: element.clientWidth, height };
      if (drawn) drawn.setSize(size);
      else
        plot.current = drawn = new uPlot(
          { ...optionsOf(drawing), ...size, hooks },
          dataOf(drawing),
          element,
        );
    });
    observer.observe(element);
    return () => {
      observer.disconnect();
      drawn?.destroy();
    };
  }, [drawing, height, scheme]);

  function pick(position: number | null | undefined) {
    const date = drawing.dates[position ?? -1];
    if (date) onPick?.(date);
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key === 'Enter') pick(at);
    const step = KEY_STEPS[event.key];
    if (step === undefined || !plot.current) return;
    event.preventDefault();
    const next = Math.max(0, Math.min(last, at + step));
    plot.current.setCursor({
      left: plot.current.valToPos(plot.current.data[0][next] ?? 0, 'x'),
      top: 1,
    });
    setCursor(next);
  }

  return (
    <div>
      <Legend drawing={drawing} at={at} />
      <div
        ref={frame}
        className="chart"
        style={{ height }}
        role="img"
        aria-label={label}
        tabIndex={0}
        data-picks={Boolean(onPick)}
        onKeyDown={onKeyDown}
        onClick={() => pick(plot.current?.cursor.idx)}
      />
      {isZoomed && (
        <Button
          variant="default"
          size="compact-xs"
          onClick={() => plot.current?.setData(dataOf(drawing))}
        >
          Zoom out
        </Button>
      )}
    </div>
  );
}
