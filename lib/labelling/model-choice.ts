import { z } from "zod";

export const modelChoiceSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("built-in") }),
  z.object({ kind: z.literal("encoder") }),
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

/** The task name, and the file name, used for a model trained on the Classifier page. */
export const PREDICTED = "predicted";
export const TRAINED_FILE = "classifier.json";
