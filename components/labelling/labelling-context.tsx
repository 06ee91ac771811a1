import { type ReactNode, createContext, useContext, useEffect, useRef, useState } from "react";
import { backendOf } from "@/lib/browser/backend/backend-of";
import { forgetProgress } from "@/lib/browser/labelling/label-job";
import type { LabelProgress } from "@/lib/browser/labelling/label.worker";
import type { ModelRequest } from "@/lib/browser/labelling/model-files";
import type { DatasetEntry } from "@/lib/browser/storage/store";
import { messageOf } from "@/lib/tweet/input-error";
import { useRefreshDatasets } from "../datasets/use-datasets";
import { paceKeeper } from "../view/pace";

export type LabellingState =
  | { step: "idle" }
  | { step: "running"; request: ModelRequest; progress: LabelProgress; secondsLeft: number | null }
  | { step: "stopped"; request: ModelRequest; error?: string };

interface LabellingControls {
  /** The model that last labelled the dataset in this visit, else the built-in ones. */
  latest: ModelRequest;
  start(request: ModelRequest): void;
  /** Starts the built-in models, unless this visit has already run a model, or had one stopped. */
  startOnce(): void;
  stop(): void;
  /** Gives up a stopped run. */
  discard(): void;
}

export const BUILT_IN: ModelRequest = { choice: { kind: "built-in" } };

const State = createContext<LabellingState>({ step: "idle" });
const Controls = createContext<LabellingControls | null>(null);

export const useLabellingState = (): LabellingState => useContext(State);
export const useLabelling = (): LabellingControls => useContext(Controls)!;

/** Keeps a model's run going while the user moves between the pages of its dataset. */
export function LabellingProvider({ entry, children }: { entry: DatasetEntry; children: ReactNode }): ReactNode {
  const [state, setState] = useState<LabellingState>({ step: "idle" });
  const [latest, setLatest] = useState(BUILT_IN);
  const job = useRef<AbortController>(null);
  const refresh = useRefreshDatasets();
  useEffect(() => () => job.current?.abort(), []);

  async function run(request: ModelRequest): Promise<void> {
    job.current?.abort();
    const own = (job.current = new AbortController());
    const update = (next: LabellingState): void => void (job.current === own && setState(next));
    let pace = paceKeeper();
    let resumed = 0;
    let over = false;
    const report = (progress: LabelProgress): void => {
      let secondsLeft = null;
      if (progress.stage === "scoring") {
        // What an earlier run had done goes by in no time, and says nothing of the pace.
        if (progress.resumed > resumed) [pace, resumed] = [paceKeeper(), progress.resumed];
        secondsLeft = pace(progress.tweets / progress.of);
      }
      if (!over) update({ step: "running", request, progress, secondsLeft });
    };
    report({ stage: "loading" });
    const outcome = await backendOf(entry)
      .label(request, report, own.signal)
      .then(
        (): LabellingState => ({ step: "idle" }),
        (error: unknown): LabellingState => ({
          step: "stopped",
          request,
          error: own.signal.aborted ? undefined : messageOf(error),
        }),
      );
    over = true;
    if (outcome.step === "idle" && request.choice.kind !== "trained") setLatest(request);
    await refresh();
    update(outcome);
  }

  const controls: LabellingControls = {
    latest,
    start: (request) => void run(request),
    startOnce: () => void (job.current ?? run(BUILT_IN)),
    stop: () => job.current?.abort(),
    discard() {
      const choice = state.step === "stopped" ? state.request.choice : entry.unfinished;
      void (choice && forgetProgress(entry, choice).then(refresh));
      setState({ step: "idle" });
    },
  };
  return (
    <Controls value={controls}>
      <State value={state}>{children}</State>
    </Controls>
  );
}
