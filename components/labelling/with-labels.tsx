"use client";

import { Sparkles } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { STANDARD_TASKS } from "@/lib/tweet/tasks";
import { useDataset } from "../view/dataset-context";
import { BUILT_IN, useLabelling, useLabellingState } from "./labelling-context";

/** Labelling this many tweets takes only seconds, so pages that use labels in some cards start it without asking. */
export const MAX_AUTO_LABEL_TWEETS = 100_000;

function Unlabelled({ eager }: { eager: boolean }): ReactNode {
  const state = useLabellingState();
  const { start, startOnce } = useLabelling();
  const { entry, updating } = useDataset();
  useEffect(() => {
    // A server is shared, so opening a page must not start a long job on it.
    if (eager && (!entry.place || entry.tweets <= MAX_AUTO_LABEL_TWEETS)) startOnce();
  });
  // With `eager`, the models start as soon as an inference has ended.
  const running = updating || (state.step === "running" && (eager || state.request.choice.kind !== "inferred"));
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

/** Renders its children once the standard labels exist. With `eager`, labelling starts automatically. */
export function WithLabels({ eager, children }: { eager: boolean; children: ReactNode }): ReactNode {
  const { labellings } = useDataset().facts;
  const ready = STANDARD_TASKS.every(({ name }) => labellings.some(({ task }) => task === name));
  return ready ? children : <Unlabelled eager={eager} />;
}
