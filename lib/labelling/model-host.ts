import { transfer } from "comlink";
import type { Labeller, ModelFiles } from "./labeller";
import { type ModelChoice, isShipped } from "./model-choice";
import type { Runtime } from "./models/onnx/runtime";
import { loadShipped } from "./models/shipped";
import { packLabels } from "./packed-labels";
import type { Scorers } from "./score-tweets";

export interface Platform {
  /** Reads the weights that are bundled with the app. */
  shipped: ModelFiles;
  /** The available ONNX runtimes. The first uses the CPU, and always works. */
  runtimes(): Promise<(() => Promise<Runtime>)[]>;
}

export interface Loaded extends Omit<Labeller, "score"> {
  /** Only one instance should be loaded, because it runs on the GPU or a second copy might not fit in memory. */
  singleInstance: boolean;
}

/** The interface of a thread that holds a model. */
export interface ModelHost {
  load(choice: ModelChoice, files: ModelFiles): Promise<Loaded>;
  pack(texts: string[]): Promise<Int32Array>;
  score(texts: string[]): Promise<Float32Array>;
}

const LARGE_BYTES = 200e6;
const TRIAL_TEXTS = [
  "What a wonderful morning by the river!",
  "The bridge is closed again, and nobody from the council has told us why or for how long.",
  "ugh",
];

/**
 * Whether to use the GPU. Some drivers give wrong numbers, and quantised models are often slower there. So the
 * candidate must agree with the baseline on a few sentences, and be faster after warming up.
 */
export async function isBetter(
  candidate: Labeller,
  baseline: Labeller,
  now = (): number => performance.now(),
): Promise<boolean> {
  const trial = async (labeller: Labeller): Promise<[Float32Array, number]> => {
    await labeller.score(TRIAL_TEXTS);
    const start = now();
    return [await labeller.score(TRIAL_TEXTS), now() - start];
  };
  const [expected, baselineTime] = await trial(baseline);
  const [found, candidateTime] = await trial(candidate);
  // The CPU baseline can run on every core, so the candidate must be at least twice as fast.
  return candidateTime * 2 < baselineTime && expected.every((value, at) => Math.abs(value - found[at]!) < 0.05);
}

export function hostModels({ shipped, runtimes }: Platform): ModelHost {
  let labeller: Labeller;
  const loadOnnx = async (choice: ModelChoice, files: ModelFiles, runtime: Runtime): Promise<Labeller> =>
    choice.kind === "classifier"
      ? (await import("./models/onnx/classifier")).loadClassifier(files, runtime, choice)
      : (await import("./models/onnx/encoder")).loadEncoder(shipped, files, runtime);

  return {
    async load(choice, files) {
      let singleInstance = false;
      const filesWithSizeCheck: ModelFiles = async (path) => {
        const bytes = await files(path);
        singleInstance ||= (bytes?.length ?? 0) > LARGE_BYTES;
        return bytes;
      };
      if (isShipped(choice)) labeller = await loadShipped(choice, shipped);
      else if (choice.kind === "trained") labeller = await (await import("./trained-labeller")).loadTrained(files);
      else {
        const [cpu, gpu] = await runtimes();
        labeller = await loadOnnx(choice, filesWithSizeCheck, await cpu!());
        const candidate = await gpu?.()
          .then((runtime) => loadOnnx(choice, files, runtime))
          .then(async (other) => ((await isBetter(other, labeller)) ? other : null))
          .catch(() => null);
        if (candidate) {
          labeller = candidate;
          singleInstance = true;
        }
      }
      return { name: labeller.name, version: labeller.version, tasks: labeller.tasks, singleInstance };
    },
    async pack(texts) {
      const packed = await packLabels(labeller, texts);
      return transfer(packed, [packed.buffer]);
    },
    score: (texts) => labeller.score(texts),
  };
}

/** Loads a model in as many threads as is useful, up to `threads`. `start` starts one thread with the model loaded. */
export async function startScorers(
  choice: ModelChoice,
  tweets: number,
  threads: number,
  start: () => Promise<Loaded & Pick<ModelHost, "pack">>,
): Promise<Scorers> {
  const batch = { "built-in": 4096, inferred: 4096, trained: 16_384, encoder: 32, classifier: 32 }[choice.kind];
  const { name, version, tasks, singleInstance, pack } = await start();
  const more = singleInstance ? 0 : Math.min(threads, 8, Math.ceil(tweets / batch / 2)) - 1;
  const others = await Promise.all(Array.from({ length: more }, start));
  return { name, version, tasks, batch, threads: [pack, ...others.map((other) => other.pack)] };
}
