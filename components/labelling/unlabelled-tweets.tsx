import { type ReactNode, useState } from "react";
import { PREDICTED } from "@/lib/labelling/model-choice";
import { STANDARD_TASKS } from "@/lib/tweet/tasks";
import { Notice } from "../ui/notice";
import { useDataset } from "../view/dataset-context";
import { plural, taskName } from "../view/format";
import { BUILT_IN, useLabelling, useLabellingState } from "./labelling-context";
import { ModelDialog } from "./model-dialog";

/** Tasks that a page adds, and how to run each again. */
const PAGE_TASKS = new Map([
  [PREDICTED, "apply the model again on the Classifier page"],
  ["lda", "use the topics as categories again on the Topics page"],
]);

/** Shown above every page while some tweets lack a model's labels because they were added after it ran. */
export function UnlabelledTweets(): ReactNode {
  const { labellings } = useDataset().facts;
  const { start } = useLabelling();
  const { step } = useLabellingState();
  const [choosing, setChoosing] = useState(false);
  const behind = labellings.filter(({ added_since }) => added_since);
  if (behind.length === 0) return null;

  const count = Math.max(...behind.map(({ added_since }) => added_since!));
  const ofModels = behind.filter(({ task }) => !PAGE_TASKS.has(task));
  // The built-in models relabel every standard task, so they must not be started over a better model's labels.
  const onlyBuiltIn =
    ofModels.every(({ model }) => model === "built-in") &&
    labellings.every(({ task, model }) => model === "built-in" || !STANDARD_TASKS.some(({ name }) => name === task));
  const tasks = behind.length > 3 ? "" : ` for ${behind.map(({ task }) => taskName(task).toLowerCase()).join(", ")}`;
  const hints = behind.flatMap(({ task }) => PAGE_TASKS.get(task) ?? []);
  return (
    <div className="mx-auto mb-4 max-w-[90rem]">
      <Notice caution>
        {plural(count, "tweet")} {count === 1 ? "was" : "were"} added after the models ran, and{" "}
        {count === 1 ? "has" : "have"} no labels{tasks}. {count === 1 ? "It counts" : "They count"} as not scored.{" "}
        {hints.length > 0 && `To fill in the rest, ${hints.join(", and ")}. `}
        {ofModels.length > 0 && step !== "running" && (
          <button className="link underline" onClick={() => (onlyBuiltIn ? start(BUILT_IN) : setChoosing(true))}>
            Label the tweets again{onlyBuiltIn ? "" : "…"}
          </button>
        )}
      </Notice>
      {choosing && <ModelDialog first={{ kind: "encoder" }} onClose={() => setChoosing(false)} />}
    </div>
  );
}
