import type { Labeller, ModelFiles } from "../labeller";
import { activateAll, LABELS } from "./logits";
import { modelTasks } from "./model-tasks";
import { type NgramHeader, ngramModel } from "./ngram-model";
import { readWeights } from "./weight-file";

const BUILT_IN = "built-in";
export const BUILT_IN_FILE = "built-in.bin";

/** The n-gram models of all standard tasks. `shipped` reads a file in public/models. */
export async function loadBuiltIn(shipped: ModelFiles): Promise<Labeller> {
  const weights = await readWeights<NgramHeader>(shipped, BUILT_IN_FILE);
  const logitsOf = ngramModel(weights);
  return {
    name: BUILT_IN,
    version: weights.version,
    tasks: await modelTasks(shipped, "builtIn", weights.header.thresholds),
    async score(texts): Promise<Float32Array> {
      const probabilities = new Float32Array(texts.length * LABELS);
      texts.forEach((text, index) => activateAll(logitsOf(text), probabilities, index * LABELS));
      return probabilities;
    },
  };
}
