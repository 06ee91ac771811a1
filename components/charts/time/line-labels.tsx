import { Fragment, type ReactNode } from "react";
import { Swatch } from "../legend";
import { AXIS_HEIGHT, type Frame, type PlotSize, type Series, offsetOf } from "./series";
import { spreadApart, truncate } from "./label-layout";

const LABEL_HEIGHT = 24;
const MAX_LABEL_LENGTH = 60;

/** A series' colour and name, as a button if a click filters by it. */
export function SeriesLabel({ label, colour, onClick }: Series): ReactNode {
  const shown = truncate(label, MAX_LABEL_LENGTH);
  const Element = onClick ? "button" : "span";
  return (
    <Element
      className={`flex min-h-6 shrink-0 items-start gap-1.5 py-1 text-left text-xs leading-4 ${onClick ? "hover:underline" : ""}`}
      title={shown === label ? undefined : label}
      onClick={onClick}
    >
      <span className="flex h-4 items-center">
        <Swatch colour={colour} />
      </span>
      <bdi className="min-w-0 wrap-break-word hyphens-auto">{shown}</bdi>
    </Element>
  );
}

/**
 * Each series' name, level with the end of its line. They are in the normal flow, between spacers that can shrink, so
 * that names which wrap push each other aside and never overlap.
 */
export function LineLabels({
  frame,
  series,
  size,
}: {
  frame: Frame;
  series: readonly Series[];
  size: PlotSize;
}): ReactNode {
  const endOf = ({ values }: Series): number =>
    values.findLast((value, at) => value !== null && !frame.thin[at]) ??
    values.findLast((value) => value !== null) ??
    0;
  const ordered = series.toSorted((a, b) => endOf(b) - endOf(a));
  const room = size.height - AXIS_HEIGHT + LABEL_HEIGHT / 2;
  const wanted = ordered.map((one) => offsetOf(endOf(one), frame.ticks, size) - LABEL_HEIGHT / 2);
  const tops = spreadApart(wanted, LABEL_HEIGHT, room);
  return (
    <div className="line-labels grid max-w-[min(32%,12rem)] shrink-0 grid-cols-[minmax(0,auto)] items-start">
      <div className="flex min-h-min flex-col" style={{ height: room }}>
        {ordered.map((one, at) => (
          <Fragment key={series.indexOf(one)}>
            <span className="min-h-0" style={{ flexBasis: tops[at]! - (at > 0 ? tops[at - 1]! + LABEL_HEIGHT : 0) }} />
            <SeriesLabel {...one} />
          </Fragment>
        ))}
      </div>
    </div>
  );
}
