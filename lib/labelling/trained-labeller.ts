import { predictorOf, readTrained } from "../ml/classifier/trained";
import { fingerprint } from "../tweet/ids";
import { InputError } from "../tweet/input-error";
import type { Labeller, ModelFiles } from "./labeller";
import { PREDICTED, TRAINED_FILE } from "./model-choice";

/** A model from the Classifier page, which labels every tweet under the task `predicted`. */
export async function loadTrained(files: ModelFiles): Promise<Labeller> {
  const bytes = await files(TRAINED_FILE);
  if (!bytes) throw new InputError("The model's file is missing.");
  const text = new TextDecoder().decode(bytes);
  const trained = readTrained(text);
  const predictor = predictorOf(trained);
  const hash = new Int32Array(2);
  fingerprint(text, hash, 0);
  const { name, classes, trainedOn, test } = trained;
  return {
    name,
    version: (hash[1]! >>> 0).toString(16).padStart(8, "0"),
    tasks: [
      {
        name: PREDICTED,
        labels: classes,
        multiple: false,
        languages: null,
        thresholds: classes.map(() => 1),
        atLeastOne: true,
        trainedOn,
        scores: [{ measure: "weighted F1", value: test.f1, on: `${test.tweets.toLocaleString("en")} held-out tweets` }],
      },
    ],
    score: async (texts) => Float32Array.from(predictor(texts)),
  };
}
