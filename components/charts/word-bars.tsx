import type { ReactNode } from "react";
import { Swatch } from "./legend";

interface WordBarsProps {
  title: ReactNode;
  /** A line under the title. */
  about?: ReactNode;
  colour: string;
  words: readonly { word: string; weight: number; figure: string; onClick?(): void }[];
  /** The weight of a full-width bar. It defaults to the largest weight. */
  scale?: number;
  /** Shown in place of an empty list. */
  empty?: string;
}

/** A compact ranking with each word written on its bar, for showing several side by side. */
export function WordBars({
  title,
  about,
  colour,
  words,
  empty = "No word stands out.",
  scale = Math.max(...words.map(({ weight }) => weight)),
}: WordBarsProps): ReactNode {
  return (
    <div className="row-span-2 grid min-w-0 break-inside-avoid grid-cols-1 grid-rows-subgrid pb-4">
      <div className="mb-1.5 self-end">
        <h3 className="flex items-center gap-1.5 text-[13px] font-semibold wrap-anywhere">
          <Swatch colour={colour} />
          {title}
        </h3>
        {about && <p className="text-xs text-muted tabular-nums">{about}</p>}
      </div>
      <ol className="grid grid-cols-1 content-start gap-0.5 text-[13px]">
        {words.map(({ word, weight, figure, onClick }) => (
          <li key={word} className="relative flex items-center justify-between gap-2 px-1.5 py-0.5">
            <span
              className="absolute inset-y-0 left-0 rounded-[3px]"
              style={{
                width: `${(weight / scale) * 100}%`,
                background: `color-mix(in srgb, ${colour} 22%, var(--surface))`,
              }}
            />
            {onClick ? (
              <button className="relative min-h-5 text-left wrap-anywhere hover:underline" onClick={onClick}>
                <bdi>{word}</bdi>
              </button>
            ) : (
              <bdi className="relative wrap-anywhere">{word}</bdi>
            )}{" "}
            <span className="relative text-xs whitespace-nowrap tabular-nums">{figure}</span>
          </li>
        ))}
        {words.length === 0 && <li className="text-muted">{empty}</li>}
      </ol>
    </div>
  );
}
