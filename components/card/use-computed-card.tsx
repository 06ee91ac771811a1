import { type ReactNode, useState } from "react";
import type { z } from "zod";
import { tweetCount } from "@/lib/analyses/activity/summary";
import type { Computation } from "@/lib/analyses/computation";
import { resultOf } from "@/lib/analyses/run";
import { MAX_AUTO_LABEL_TWEETS } from "../labelling/with-labels";
import { JobStatus } from "../ui/job-status";
import { useDataset } from "../view/dataset-context";
import { plural } from "../view/format";
import { useControls } from "../view/url-state";
import { useAnalysis } from "../view/use-analysis";
import { useComputation } from "../view/use-computation";
import type { CardOptions, CardState } from "./use-card";

/** In a tab, a card that takes seconds for this many tweets starts without being asked. */
const MAX_AUTO_TWEETS = 2_000_000;

const STARTING = { stage: "Reading the texts", done: 0, secondsLeft: null };

/** As `useCard`, for a computation. `status` has its progress with Cancel, or the button that starts it. */
export function useComputedCard<P extends z.ZodObject, O, R>(
  computation: Computation<P, O, R>,
  { defaults = {}, fixed, ready = true }: Pick<CardOptions<P>, "defaults" | "fixed" | "ready">,
): CardState<P, R> & { status: ReactNode } {
  const { entry, facts } = useDataset();
  const [chosen, set] = useControls(computation.name, computation.params, defaults);
  const params = { ...chosen, ...fixed };
  const counted = useAnalysis(tweetCount);
  const selected = counted.answer?.rows[0]?.tweets ?? 0;
  const [asked, setAsked] = useState(false);
  // A server is shared, so opening a page must not start a long job on it.
  const held = !asked && selected > (entry.place ? MAX_AUTO_LABEL_TWEETS : MAX_AUTO_TWEETS);
  const waiting = !ready || counted.busy;
  const work = useComputation(computation, params, !waiting && !held);

  const { done } = work;
  const answer = done &&
    !held && {
      ...resultOf(facts, computation, done.params, computation.present(done.output, done.params)),
      params: done.params,
      filter: done.filter,
    };
  const start = held ? () => setAsked(true) : work.resume;
  const status = start ? (
    <div className="flex items-center justify-between gap-3 text-muted">
      {held ? `This reads the texts of ${plural(selected, "tweet")}.` : "Cancelled."}
      <button className="button" onClick={start}>
        {held ? "Count" : "Start again"}
      </button>
    </div>
  ) : (
    work.busy && <JobStatus job={{ ...work, progress: work.progress ?? STARTING }} />
  );
  return {
    analysis: computation,
    params,
    set,
    answer: answer || undefined,
    error: work.error ? new Error(work.error) : null,
    busy: work.busy || (waiting && !start),
    status,
  };
}
