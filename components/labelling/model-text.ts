// What a reader is told about a model: its limitations, its training data and its test scores.
import type { Labelling } from "@/lib/dataset/labellings";
import { joinSentences } from "../findings/finding-rules";
import { formatShare } from "../view/format";

type TestScore = Labelling["test_scores"][number];

const CAUTIONS = new Map(
  Object.entries({
    irony: "The irony model is weak: most tweets that it calls ironic are not, and it misses many that are.",
    emotion: "The emotion model is weak: it was not trained on tweets, and does worse on them than in its tests.",
    leaning:
      "This is resemblance to how each party’s members of Congress wrote in 2019 and 2020, not a fact about anyone. " +
      "It means little outside US politics.",
    crisis: "These categories make sense only for tweets that were collected about a disaster.",
  }),
);

/** What a reader should know before quoting a task's numbers. Nothing is known about a model of the user's own. */
export function cautionOf({ task, trained_on }: Pick<Labelling, "task" | "trained_on">): string | undefined {
  return trained_on === null ? undefined : CAUTIONS.get(task);
}

/** The same in a word or two, for the side of a task's name. */
export const SHORT_CAUTIONS = new Map(
  Object.entries({ emotion: "weak", irony: "weak", leaning: "US politics only", crisis: "disasters only" }),
);

const MEANINGS = new Map<string, (share: string) => string>([
  ["macro recall", (share) => `it finds ${share} of the tweets with each label, on average`],
  ["accuracy by tweet", (share) => `it is right about ${share} of the tweets`],
  ["accuracy by author", (share) => `it is right about ${share} of the authors`],
]);

const isF1 = ({ measure }: TestScore): boolean => /\bF1\b/.test(measure);

function describeScore({ measure, value }: TestScore): string {
  const figure = value.toFixed(2);
  const meaning = MEANINGS.get(measure)?.(formatShare(value));
  return meaning ? `${meaning} (${measure} ${figure})` : `its ${measure} is ${figure}`;
}

/** One sentence for each test set. */
export function describeTests(scores: readonly TestScore[]): string {
  if (scores.length === 0) return "It has no test score.";
  const sentences = [...new Set(scores.map(({ on }) => on))].map((set) => {
    const results = scores.filter(({ on }) => on === set).map(describeScore);
    return `On ${set}, ${results.join(", and ")}.`;
  });
  return sentences.join(" ");
}

export function describeModel({ trained_on, test_scores }: Pick<Labelling, "trained_on" | "test_scores">): string {
  return joinSentences(trained_on && `Trained on ${trained_on}.`, describeTests(test_scores));
}

/** Explains F1, if one of the scores is an F1. */
export function explainMeasures(scores: readonly TestScore[]): string {
  return scores.some(isF1)
    ? "F1 runs from 0 to 1 (no mistakes), and falls with every missed or wrongly given label."
    : "";
}
