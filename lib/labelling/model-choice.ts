import { z } from "zod";
import { INFERRED_NAMES } from "../tweet/inferred";

export const modelChoiceSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("built-in") }),
  z.object({ kind: z.literal("encoder") }),
  z.object({ kind: z.literal("inferred"), name: z.enum(INFERRED_NAMES) }),
  z.object({ kind: z.literal("trained"), name: z.string() }),
  z.object({
    kind: z.literal("classifier"),
    name: z.string(),
    task: z.string(),
    /** Null if it is to score tweets in every language. */
    languages: z.array(z.string()).nullable(),
  }),
]);

export type ModelChoice = z.infer<typeof modelChoiceSchema>;

/** A model that comes with Tweetlens, and needs no files from the user or a download. */
export type ShippedChoice = Extract<ModelChoice, { kind: "built-in" | "inferred" }>;

export const isShipped = (choice: ModelChoice): choice is ShippedChoice =>
  choice.kind === "built-in" || choice.kind === "inferred";

/** A run of such a model. `only` limits the tasks that are saved. */
export interface ShippedRun {
  choice: ShippedChoice;
  only?: readonly string[];
}

/** The task name, and the file name, used for a model trained on the Classifier page. */
export const PREDICTED = "predicted";
export const TRAINED_FILE = "classifier.json";
