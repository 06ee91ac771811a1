import type { Embedder } from "../lib/labelling/models/onnx/embedding";
import { applyHead, type Head } from "../lib/labelling/models/onnx/head";
import type { Task } from "../lib/tweet/tasks";
import { blended, fitBlend, logLoss, tuneThresholds } from "./calibrate";
import { spread } from "./data";
import type { Example, Examples } from "./examples";
import { fitHead } from "./fit-head";
import { fitNgrams, type Regression, regressionLogits } from "./fit-ngrams";
import type { Tuned } from "./pack-models";
import type { Settings } from "./settings";

export interface TrainedTask {
  builtIn: Tuned<Regression>;
  encoder: Tuned<Head>;
}

/**
 * Trains both models of a task. Together they label texts from `pool`, and the n-gram model is trained again with those
 * added, which passes on some of what the encoder knows of words that the task's own examples lack.
 */
export async function trainTask(
  task: Task,
  { train, validation }: Examples,
  pool: string[],
  embedder: Embedder,
  settings: Settings,
): Promise<TrainedTask> {
  const embedAll = async (texts: string[]): Promise<Float32Array[]> => {
    const embeddings = [];
    for (const text of texts) embeddings.push(await embedder(text));
    return embeddings;
  };
  const textsOf = (examples: Example[]): string[] => examples.map(({ text }) => text);
  const tune = <Model>(name: string, model: Model, logits: Float32Array[][]): Tuned<Model> => {
    const blend = fitBlend(task, validation, logits);
    const probabilities = logits.map((ofText) => blended(task, blend, ofText));
    console.log(`${task.name}, ${name}: validation log loss ${logLoss(task, validation, probabilities).toFixed(4)}`);
    return { model, blend, thresholds: tuneThresholds(task, validation, probabilities) };
  };

  const learnHead = async (examples: Example[]): Promise<Head> => {
    const some = spread(examples, settings.headExamples ?? examples.length);
    return fitHead(task, some, await embedAll(textsOf(some)), settings.head);
  };
  const head = await learnHead(train);
  const headLogits = (await embedAll(textsOf(validation))).map((embedding) => applyHead(head, embedding));
  let regression = fitNgrams(task, train, settings.ngrams);
  const ngramLogits = (): Float32Array[] => validation.map(({ text }) => regressionLogits(regression, text));
  const withHead = (logits: Float32Array[]): Float32Array[][] => logits.map((one, at) => [one, headLogits[at]!]);

  let taught: Example[] = [];
  if (settings.distilled) {
    const { blend } = tune("teacher", head, withHead(ngramLogits()));
    const { weight } = settings.distilled;
    const texts = spread(pool, settings.distilled.texts);
    taught = (await embedAll(texts)).map((embedding, at) => {
      const logits = [regressionLogits(regression, texts[at]!), applyHead(head, embedding)];
      return { text: texts[at]!, target: blended(task, blend, logits), weight };
    });
    regression = fitNgrams(task, train.concat(taught), settings.ngrams);
  }

  const raw = ngramLogits();
  const alone = raw.map((logits) => [logits]);
  const builtIn = tune("built-in", regression, alone);
  // The encoder's model adds to the built-in logits as they are shipped, which is after calibration.
  const calibrated = raw.map((logits) => logits.map((logit) => logit * builtIn.blend.shares[0]! + builtIn.blend.bias));
  const encoder = tune("encoder", head, withHead(calibrated));
  if (!settings.refit) return { builtIn, encoder };

  const all = train.concat(validation);
  return {
    builtIn: { ...builtIn, model: fitNgrams(task, all.concat(taught), settings.ngrams) },
    encoder: { ...encoder, model: await learnHead(all) },
  };
}
