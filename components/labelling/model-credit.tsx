import type { ReactNode } from "react";
import type { Labelling } from "@/lib/dataset/labellings";
import { taskName } from "../view/format";

/** What a reader must know of a task before quoting its numbers. */
const CAUTIONS = new Map([
  ["irony", "Irony is weak: most tweets that it calls ironic are not, and it misses many that are."],
  ["emotion", "Emotion is weak: the model was not trained on tweets, and does worse on them than its score says."],
  [
    "leaning",
    "This is resemblance to how each party’s members of Congress wrote in 2019 and 2020, not a fact about anyone.",
  ],
  ["crisis", "It makes sense only for tweets collected about a disaster."],
]);

/** Which model gave a card's labels, how well it did on a test, and what it learned from. */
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
      {scores.length > 0 ? `Test score: ${scores.join("; ")}.` : "Tweetlens has not measured it."}{" "}
      {trained_on && `Trained on ${trained_on}.`}
    </p>
  );
}
