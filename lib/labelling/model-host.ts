import { transfer } from "comlink";
import type { Labeller, ModelFiles } from "./labeller";
import type { ModelChoice } from "./model-choice";
import type { Runtime } from "./models/runtime";
import { packLabels } from "./packed-labels";
import type { Scorers } from "./score-tweets";

export interface Platform {
  /** Reads the weights that come with the app. */
  shipped: ModelFiles;
  /** The ways to run ONNX here. The first is the processor, which always works. */
  runtimes(): Promise<(() => Promise<Runtime>)[]>;
}

export interface Loaded extends Omit<Labeller, "score"> {
  /** It runs on a graphics card, or is so large that a second copy might not fit in memory. */
  alone: boolean;
}

/** What a thread that holds a model offers. */
export interface ModelHost {
  load(choice: ModelChoice, files: ModelFiles): Promise<Loaded>;
  pack(texts: string[]): Promise<Int32Array>;
  score(texts: string[]): Promise<Float32Array>;
}

const LARGE_BYTES = 200e6;
const TRIAL = [
  "What a wonderful morning by the river!",
  "The bridge is closed again, and nobody from the council has told us why or for how long.",
  "ugh",
];

/**
 * Some graphics drivers give wrong numbers, and quantised models are often slower there. So the second labeller is
 * taken only if it agrees with the first on a few sentences, and is quicker once it has warmed up.
 */
export async function isBetter(
  rival: Labeller,
  usual: Labeller,
  now = (): number => performance.now(),
): Promise<boolean> {
  const trial = async (labeller: Labeller): Promise<[Float32Array, number]> => {
    await labeller.score(TRIAL);
    const start = now();
    return [await labeller.score(TRIAL), now() - start];
  };
  const [expected, usualTime] = await trial(usual);
  const [found, rivalTime] = await trial(rival);
  // The usual one has every core to run on, of which there are at least two.
  return rivalTime * 2 < usualTime && expected.every((value, at) => Math.abs(value - found[at]!) < 0.05);
}

export function hostModels({ shipped, runtimes }: Platform): ModelHost {
  let labeller: Labeller;
  const loadOnnx = async (choice: ModelChoice, files: ModelFiles, runtime: Runtime): Promise<Labeller> =>
    choice.kind === "classifier"
      ? (await import("./models/classifier")).loadClassifier(files, runtime, choice)
      : (await import("./models/encoder")).loadEncoder(shipped, files, runtime);

  return {
    async load(choice, files) {
      let alone = false;
      const weighed: ModelFiles = async (path) => {
        const bytes = await files(path);
        alone ||= (bytes?.length ?? 0) > LARGE_BYTES;
        return bytes;
      };
      if (choice.kind === "built-in") labeller = await (await import("./models/built-in")).loadBuiltIn(shipped);
      else if (choice.kind === "trained") labeller = await (await import("./trained-labeller")).loadTrained(files);
      else {
        const [processor, graphics] = await runtimes();
        labeller = await loadOnnx(choice, weighed, await processor!());
        const rival = await graphics?.()
          .then((runtime) => loadOnnx(choice, files, runtime))
          .then(async (other) => ((await isBetter(other, labeller)) ? other : null))
          .catch(() => null);
        if (rival) [labeller, alone] = [rival, true];
      }
      return { name: labeller.name, version: labeller.version, tasks: labeller.tasks, alone };
    },
    async pack(texts) {
      const packed = await packLabels(labeller, texts);
      return transfer(packed, [packed.buffer]);
    },
    score: (texts) => labeller.score(texts),
  };
}

/** Loads a model in as many of `threads` threads as is useful. `start` gives a thread, with the model loaded. */
export async function startScorers(
  choice: ModelChoice,
  tweets: number,
  threads: number,
  start: () => Promise<Loaded & Pick<ModelHost, "pack">>,
): Promise<Scorers> {
  const batch = { "built-in": 4096, trained: 16_384, encoder: 32, classifier: 32 }[choice.kind];
  const { name, version, tasks, alone, pack } = await start();
  const more = alone ? 0 : Math.min(threads, 8, Math.ceil(tweets / batch / 2)) - 1;
  const others = await Promise.all(Array.from({ length: more }, start));
  return { name, version, tasks, batch, threads: [pack, ...others.map((other) => other.pack)] };
}
