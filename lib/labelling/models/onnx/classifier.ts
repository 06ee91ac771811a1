import { InputError, messageOf } from "../../../tweet/input-error";
import { STANDARD_TASKS, TASK_NAME } from "../../../tweet/tasks";
import type { Labeller, ModelFiles } from "../../labeller";
import { fingerprint } from "../fingerprint";
import { matchLabels } from "./label-matching";
import { sigmoid, softmax } from "../logits";
import { MAX_TEXT_LENGTH } from "../plain-text";
import type { Runtime } from "./runtime";
import { exportAdvice, openTransformer, readJson, readOnnx, SETTINGS_PATHS, type Transformer } from "./transformer";

export interface ClassifierOptions {
  name: string;
  /** A standard task, whose labels the model's must be among, or any other name. */
  task: string;
  languages: string[] | null;
}

interface Config {
  id2label?: Record<string, unknown> | null;
  problem_type?: unknown;
}

/** A text classifier in Hugging Face's layout, with ONNX weights. */
export async function loadClassifier(
  files: ModelFiles,
  runtime: Runtime,
  { name, task, languages }: ClassifierOptions,
): Promise<Labeller> {
  if (!TASK_NAME.test(task)) {
    throw new InputError(`"${task}" cannot name a task; use up to 40 lower-case letters, digits and underscores.`);
  }
  const config: Config | null = await readJson(files, "config.json", name);
  if (!config) throw new InputError(`${name} has no config.json; choose the folder that holds it and the weights.`);
  const onnx = await readOnnx(files, name);
  const classify = await openTransformer(files, onnx, runtime, name);
  const modelLabels = await labelsOf(config, classify, name);
  const independent = config.problem_type === "multi_label_classification";

  // A standard task keeps all its labels, so that every model of it gives the same columns. The missing ones score 0.
  const standard = STANDARD_TASKS.find((known) => known.name === task);
  const { labels, multiple } = standard ?? { labels: modelLabels, multiple: independent };
  const labelIndices = standard ? matchLabels(standard, modelLabels, name) : modelLabels.map((_, index) => index);
  const thresholds = labels.map(() => 0.5);
  const settings = await Promise.all(SETTINGS_PATHS.map((path) => files(path)));
  return {
    name,
    version: fingerprint(onnx, ...settings.filter((bytes) => bytes !== null)),
    tasks: [
      { name: task, labels, multiple, languages, thresholds, atLeastOne: !independent, trainedOn: null, scores: [] },
    ],
    async score(texts): Promise<Float32Array> {
      const probabilities = new Float32Array(texts.length * labels.length);
      for (const [index, text] of texts.entries()) {
        const logits = (await classify(maskHandlesAndLinks(text))).data as Float32Array;
        const labelProbabilities = logits.map(sigmoid);
        if (!independent) softmax(logits, 0, modelLabels.length, labelProbabilities, 0);
        labelIndices.forEach((target, label) => {
          const at = index * labels.length + target;
          probabilities[at] = Math.min(1, probabilities[at]! + labelProbabilities[label]!);
        });
      }
      return probabilities;
    },
  };
}

/** Replaces handles and links with the placeholders that TweetNLP's models were trained on. */
function maskHandlesAndLinks(text: string): string {
  return text
    .slice(0, MAX_TEXT_LENGTH)
    .replace(/\bhttps?:\/\/\S+/gi, "http")
    .replace(/(?<!\w)@\w+/g, "@user");
}

/**
 * Reads the model's labels. It runs the model once, since only the output shows that it is a classifier of that size.
 */
async function labelsOf({ id2label }: Config, classify: Transformer, name: string): Promise<string[]> {
  const { dims, type } = await classify("Hello").catch((error: unknown) => {
    throw new InputError(`${name} fails on a plain sentence (${messageOf(error)}); ${exportAdvice(name)}.`);
  });
  if (dims.length !== 2 || dims[1]! < 2 || type !== "float32") {
    throw new InputError(`${name} does not score a text on two or more labels; choose a text classification model.`);
  }
  const labels = Array.from({ length: dims[1]! }, (_, index) => String(id2label?.[index] ?? `LABEL_${index}`));
  if ((id2label && Object.keys(id2label).length !== labels.length) || new Set(labels).size !== labels.length) {
    throw new InputError(
      `${name} gives ${labels.length} scores; make id2label in its config.json name as many different labels.`,
    );
  }
  return labels;
}
