import { type ReactNode, createContext, useContext, useEffect, useRef, useState } from "react";
import { backendOf } from "@/lib/browser/backend/backend-of";
import { discardProgress } from "@/lib/browser/labelling/label-job";
import type { LabelProgress } from "@/lib/browser/labelling/label.worker";
import type { ModelRequest } from "@/lib/browser/labelling/model-files";
import type { DatasetEntry } from "@/lib/browser/storage/store";
import { messageOf } from "@/lib/tweet/input-error";
import { useRefreshDatasets } from "../datasets/use-datasets";
import { createEtaEstimator } from "../view/eta";

export type LabellingState =
  | { step: "idle" }
  | { step: "running"; request: ModelRequest; progress: LabelProgress; secondsLeft: number | null }
  | { step: "stopped"; request: ModelRequest; error?: string };

interface LabellingControls {
  /** The model that last labelled the dataset since the page loaded. It defaults to the built-in models. */
  latest: ModelRequest;
  start(request: ModelRequest): void;
  /**
   * Starts a run that the user did not ask for: by default the built-in models. It does nothing while another run is
   * going, or if this one has been tried since the page loaded, so that Cancel holds.
   */
  startOnce(request?: ModelRequest): void;
  hasTried(request: ModelRequest): boolean;
  stop(): void;
  /** Discards a stopped run and its saved progress. */
  discard(): void;
}

export const BUILT_IN: ModelRequest = { choice: { kind: "built-in" } };

/** Each inferred field is tried once, and so are the models as a whole. */
const attemptOf = ({ choice }: ModelRequest): string => (choice.kind === "inferred" ? choice.name : "models");

const State = createContext<LabellingState>({ step: "idle" });
const Controls = createContext<LabellingControls | null>(null);

export const useLabellingState = (): LabellingState => useContext(State);
export const useLabelling = (): LabellingControls => useContext(Controls)!;

/** Keeps a labelling run going while the user moves between the dataset's pages. */
export function LabellingProvider({ entry, children }: { entry: DatasetEntry; children: ReactNode }): ReactNode {
  const [state, setState] = useState<LabellingState>({ step: "idle" });
  const [latest, setLatest] = useState(BUILT_IN);
  const job = useRef<AbortController>(null);
  const [tried, setTried] = useState<readonly string[]>([]);
  const running = useRef<{ request: ModelRequest; ended: Promise<void> }>(null);
  const refresh = useRefreshDatasets();
  useEffect(() => () => job.current?.abort(), []);

  async function run(request: ModelRequest, earlier?: Promise<void>): Promise<void> {
    job.current?.abort();
    const controller = (job.current = new AbortController());
    const update = (next: LabellingState): void => void (job.current === controller && setState(next));
    let estimate = createEtaEstimator();
    let resumed = 0;
    let finished = false;
    const report = (progress: LabelProgress): void => {
      let secondsLeft = null;
      if (progress.stage === "scoring") {
        // Batches restored from an earlier run take no time, so they must not count towards the estimate.
        if (progress.resumed > resumed) {
          estimate = createEtaEstimator();
          resumed = progress.resumed;
        }
        secondsLeft = estimate(progress.tweets / progress.of);
      }
      if (!finished) update({ step: "running", request, progress, secondsLeft });
    };
    report({ stage: "loading" });
    // The run that was just aborted holds the dataset's lock until it has ended.
    await earlier;
    const outcome = await backendOf(entry)
      .label(request, report, controller.signal)
      .then(
        (): LabellingState => ({ step: "idle" }),
        (error: unknown): LabellingState => ({
          step: "stopped",
          request,
          error: controller.signal.aborted ? undefined : messageOf(error),
        }),
      );
    finished = true;
    if (outcome.step === "idle" && !["trained", "inferred"].includes(request.choice.kind)) setLatest(request);
    await refresh();
    if (job.current === controller) running.current = null;
    update(outcome);
  }

  function start(request: ModelRequest): void {
    const earlier = running.current;
    // An inference that gives way to another run starts again afterwards.
    const displaced = earlier?.request.choice.kind === "inferred" ? attemptOf(earlier.request) : undefined;
    setTried((names) => [...names.filter((name) => name !== displaced), attemptOf(request)]);
    running.current = { request, ended: run(request, earlier?.ended) };
  }

  const controls: LabellingControls = {
    latest,
    start,
    startOnce(request = BUILT_IN) {
      if (!running.current && !tried.includes(attemptOf(request))) start(request);
    },
    hasTried: (request) => tried.includes(attemptOf(request)),
    stop: () => job.current?.abort(),
    discard() {
      const choice = state.step === "stopped" ? state.request.choice : entry.unfinished;
      void (choice && discardProgress(entry, choice).then(refresh));
      setState({ step: "idle" });
    },
  };
  return (
    <Controls value={controls}>
      <State value={state}>{children}</State>
    </Controls>
  );
}
