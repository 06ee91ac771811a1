import type { ReactNode } from "react";
import type { Labelling } from "@/lib/dataset/labellings";
import { taskName } from "../view/format";

/** Limitations that a reader should know before quoting a task's numbers. */
const CAUTIONS = new Map([
  ["irony", "Irony is weak: most tweets that it calls ironic are not, and it misses many that are."],
  [
    "emotion",
    "Emotion is weak: the model was not trained on tweets, and does worse on them than its test score suggests.",
  ],
  [
    "leaning",
    "This is resemblance to how each party’s members of Congress wrote in 2019 and 2020, not a fact about anyone.",
  ],
  ["crisis", "It makes sense only for tweets collected about a disaster."],
]);

/** Names the model behind a card's labels, with its test scores and training data. */
export function ModelCredit({ labelling, brief }: { labelling: Labelling; brief?: boolean }): ReactNode {
  const { task, model, version, trained_on, test_scores } = labelling;
  const caution = trained_on !== null && CAUTIONS.get(task);
  const scores = test_scores
    .slice(0, brief ? 1 : undefined)
    .map(({ measure, value, on }) => `${measure} ${value.toFixed(2)}${brief ? "" : ` on ${on}`}`);
  return (
    <p className="mt-3 border-t pt-2.5 text-xs wrap-anywhere text-muted">
      {caution && <span className="font-medium text-caution">{caution} </span>}
      {brief ? `${taskName(task)} model` : "Model"}: <bdi>{model}</bdi>
      {!brief && `, version ${version}`}.{" "}
      {scores.length > 0 ? `Test score: ${scores.join("; ")}.` : "No test score is available."}{" "}
      {trained_on && `Trained on ${trained_on}.`}
    </p>
  );
}
