import type { ReactNode } from "react";
import { Swatch } from "./legend";

interface WordBarsProps {
  title: ReactNode;
  colour: string;
  words: readonly { word: string; weight: number; figure: string }[];
  /** The weight that fills the width; by default the first word's. */
  scale?: number;
}

/** One of several small rankings side by side, with each word written on its bar. */
export function WordBars({ title, colour, words, scale = words[0]?.weight }: WordBarsProps): ReactNode {
  return (
    <div className="row-span-2 grid min-w-0 grid-cols-1 grid-rows-subgrid pb-4">
      <h3 className="mb-1.5 flex items-center gap-1.5 self-end text-[13px] font-semibold wrap-anywhere">
        <Swatch colour={colour} />
        {title}
      </h3>
      <ol className="grid grid-cols-1 content-start gap-0.5 text-[13px]">
        {words.map(({ word, weight, figure }) => (
          <li key={word} className="relative flex items-center justify-between gap-2 px-1.5 py-0.5">
            <span
              className="absolute inset-y-0 left-0 rounded-[3px]"
              style={{
                width: `${(weight / scale!) * 100}%`,
                background: `color-mix(in srgb, ${colour} 22%, var(--surface))`,
              }}
            />
            <bdi className="relative wrap-anywhere">{word}</bdi>{" "}
            <span className="relative text-xs tabular-nums">{figure}</span>
          </li>
        ))}
        {words.length === 0 && <li className="text-muted">No word stands out.</li>}
      </ol>
    </div>
  );
}
