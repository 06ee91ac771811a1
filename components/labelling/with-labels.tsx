"use client";

import { Sparkles } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { STANDARD_TASKS } from "@/lib/tweet/tasks";
import { useDataset } from "../view/dataset-context";
import { BUILT_IN, useLabelling, useLabellingState } from "./labelling-context";

/** Up to this many tweets take only seconds to label, so pages that show some labels among other things do not ask first. */
export const LABELLED_UNASKED = 100_000;

function Unlabelled({ eager }: { eager: boolean }): ReactNode {
  const { step } = useLabellingState();
  const { start, startOnce } = useLabelling();
  const { entry, updating } = useDataset();
  useEffect(() => {
    // Others share a server, so a mere visit must not keep it busy for long.
    if (eager && (!entry.place || entry.tweets <= LABELLED_UNASKED)) startOnce();
  });
  const running = updating || step === "running";
  return (
    <div aria-busy={running} className="panel col-span-full grid justify-items-center gap-1 px-4 py-10 text-center">
      <Sparkles size={20} className="mb-1 text-muted" aria-hidden />
      <p className="font-medium">{running ? "The tweets are being labelled." : "The tweets have no labels yet."}</p>
      <p className="max-w-md text-muted">
        Small built-in models give each tweet a sentiment, emotions, topics and more. They run{" "}
        {entry.place ? "where the dataset is" : "in this tab"}, and the labels are kept with the dataset.
      </p>
      {!running && (
        <button className="button button-primary mt-2" onClick={() => start(BUILT_IN)}>
          Label the tweets
        </button>
      )}
    </div>
  );
}

/** Shows cards that need the standard labels once there are any. With `eager`, the models start unasked. */
export function WithLabels({ eager, children }: { eager: boolean; children: ReactNode }): ReactNode {
  const { labellings } = useDataset().facts;
  const ready = STANDARD_TASKS.every(({ name }) => labellings.some(({ task }) => task === name));
  return ready ? children : <Unlabelled eager={eager} />;
}
