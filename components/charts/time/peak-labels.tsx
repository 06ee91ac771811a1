import Link from "next/link";
import { type ReactNode, useEffect, useRef, useState } from "react";
import type { Filter } from "@/lib/query/filter/filter";
import { useHref } from "../../view/url-state";
import { truncate, withoutOverlaps } from "./label-layout";
import { RIGHT_MARGIN, axisWidthOf } from "./plot";
import { type Frame, type PlotSize, type Series, offsetOf } from "./series";
import { describePeriod } from "./wording";

export interface PeakNote {
  period: string;
  terms: string[];
  /** The change to the page's filter that selects the label's tweets. */
  filter: Partial<Filter>;
}

interface PeakLabelsProps {
  notes: readonly PeakNote[];
  frame: Frame;
  values: Series["values"];
  size: PlotSize;
}

const HEIGHT = 28;
const MAX_TERM_LENGTH = 22;
/** In a narrower chart, a label has only its first term. */
const MIN_WIDTH_FOR_TWO = 480;

/** Estimates a text's width in pixels, erring on the wide side. East Asian characters count about double. */
const widthOf = (text: string): number => [...text].reduce((sum, letter) => sum + (letter > "\u2e80" ? 12 : 6.8), 0);

/** Links above some bars of a plot, which they lie over. A label that would overlap a more important one is omitted. */
export function PeakLabels({ notes, frame, values, size }: PeakLabelsProps): ReactNode {
  const href = useHref();
  const element = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState(0);
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setRoom(entry!.contentRect.width));
    observer.observe(element.current!);
    return () => observer.disconnect();
  }, []);

  const { unit, periods, ticks } = frame;
  const boxes = notes.flatMap((note) => {
    const at = periods.indexOf(note.period);
    if (at < 0 || room === 0 || note.terms.length === 0) return [];
    const terms = room < MIN_WIDTH_FOR_TWO ? note.terms.slice(0, 1) : note.terms;
    const lines = terms.map((term) => truncate(term, MAX_TERM_LENGTH));
    const width = Math.max(...lines.map(widthOf), HEIGHT);
    const left = Math.max(Math.min(((at + 0.5) / periods.length) * room - width / 2, room - width), 0);
    const top = offsetOf(values[at] ?? 0, ticks, size) - HEIGHT - 2;
    return [{ note, lines, left, top, width, height: HEIGHT }];
  });
  return (
    <div ref={element} className="peak-notes absolute top-0" style={{ left: axisWidthOf(frame), right: RIGHT_MARGIN }}>
      {withoutOverlaps(boxes)
        .sort((a, b) => a.left - b.left)
        .map(({ note, lines, ...box }) => (
          <Link
            key={note.period}
            prefetch={false}
            href={href("/tweets", note.filter)}
            title={`Read the tweets of ${describePeriod(unit, note.period)} with ${note.terms.join(" or ")}`}
            className="absolute flex flex-col items-center justify-end text-[11px] leading-[13px] whitespace-nowrap hover:text-accent hover:underline"
            style={box}
          >
            {lines.map((line, row) => (
              <bdi key={row} className={`rounded-[3px] bg-surface px-0.5 ${row === 0 ? "font-semibold" : ""}`}>
                {line}
              </bdi>
            ))}
          </Link>
        ))}
    </div>
  );
}
