import { type ReactNode, useState } from "react";
import type { LabelProgress } from "@/lib/browser/labelling/label.worker";
import type { ModelChoice } from "@/lib/labelling/model-choice";
import { Notice } from "../ui/notice";
import { ProgressBar } from "../ui/progress-bar";
import { useDataset } from "../view/dataset-context";
import { formatBytes, formatCount, plural } from "../view/format";
import { timeLeft } from "../view/eta";
import { INFERENCES } from "./inference";
import { useLabelling, useLabellingState } from "./labelling-context";
import { ModelDialog } from "./model-dialog";

function titleOf(choice: ModelChoice): string {
  if (choice.kind === "inferred") return INFERENCES[choice.name].running;
  if ("name" in choice) return `Labelling with ${choice.name}`;
  return `Labelling with the ${choice.kind === "encoder" ? "accurate" : "built-in"} models`;
}

function describe(progress: LabelProgress): [text: string, done: number | null] {
  if (progress.stage === "downloading")
    return [`Downloaded ${formatBytes(progress.bytes)} of ${formatBytes(progress.of)}`, progress.bytes / progress.of];
  if (progress.stage === "scoring")
    return [`${formatCount(progress.tweets)} of ${plural(progress.of, "tweet")}`, progress.tweets / progress.of];
  return progress.stage === "loading" ? ["Loading the model…", null] : ["Saving the labels…", 1];
}

function Panel({ children }: { children: ReactNode }): ReactNode {
  return (
    <section aria-label="Labelling" className="panel mx-auto mb-4 grid max-w-[90rem] grid-cols-1 gap-2.5 px-4 py-3">
      {children}
    </section>
  );
}

/** Shown above every page while labelling is running or can be resumed. */
export function LabellingStatus(): ReactNode {
  const state = useLabellingState();
  const { start, stop, discard } = useLabelling();
  const { entry } = useDataset();
  const [choosing, setChoosing] = useState(false);
  if (state.step === "running") {
    const [text, done] = describe(state.progress);
    return (
      <Panel>
        <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
          <p className="font-medium wrap-anywhere">{titleOf(state.request.choice)}</p>
          <p className="mr-auto text-muted tabular-nums">
            {text}
            {state.secondsLeft !== null && ` · ${timeLeft(state.secondsLeft)}`}
          </p>
          <button className="button" onClick={stop}>
            Cancel
          </button>
        </div>
        <ProgressBar label="Labelling" done={done} />
      </Panel>
    );
  }

  const stopped = state.step === "stopped" ? state : undefined;
  const choice = stopped?.request.choice ?? entry.unfinished;
  if (!choice) return null;
  return (
    <Panel>
      {stopped?.error && <Notice>{stopped.error}</Notice>}
      <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
        <p className="mr-auto wrap-anywhere">
          {titleOf(choice)} {stopped?.error ? "did not finish" : "was stopped"}.{" "}
          <span className="text-muted">
            {choice.kind === "inferred" ? "The dataset is unchanged." : "The dataset’s labels are unchanged."}
          </span>
        </p>
        <button className="button" onClick={() => (stopped ? start(stopped.request) : setChoosing(true))}>
          {stopped?.error ? "Try again" : "Resume"}
        </button>
        <button className="button" onClick={discard}>
          {stopped?.error ? "Dismiss" : "Discard"}
        </button>
      </div>
      {choosing && <ModelDialog first={choice} onClose={() => setChoosing(false)} />}
    </Panel>
  );
}
