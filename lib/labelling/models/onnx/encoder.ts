import { InputError } from "../../../tweet/input-error";
import type { Labeller, ModelFiles } from "../../labeller";
import { BUILT_IN_FILE } from "../built-in";
import { embed, type Embedder, cosineSimilarity, PROBE, WIDTH } from "./embedding";
import { fingerprint } from "../fingerprint";
import { applyHead, restoreLayer, type StoredLayer } from "./head";
import { activateAll, LABELS, LOGIT_STARTS } from "../logits";
import { modelTasks } from "../model-tasks";
import { type NgramHeader, ngramModel } from "../ngram-model";
import type { Runtime } from "./runtime";
import { openTransformer, readJson, readOnnx } from "./transformer";
import { readWeights } from "../weight-file";

export const ENCODER = "Xenova/all-MiniLM-L6-v2";
export const HEADS_FILE = "encoder-heads.bin";

/** The blocks are each head's hidden and output weights in turn. */
export interface HeadsHeader {
  /** For each standard task. Its logits are the head's plus `ngramShare` times the built-in model's. */
  heads: { hidden: StoredLayer; output: StoredLayer; ngramShare: number }[];
  thresholds: number[][];
  /** The embedding of PROBE by the encoder that the heads were trained on. */
  probe: number[];
}

/** Quantisation and backends change an embedding only slightly; a different model changes it entirely. */
const MIN_SIMILARITY = 0.95;

/** The encoder in `files` with the shipped heads, for all standard tasks. */
export async function loadEncoder(shipped: ModelFiles, files: ModelFiles, runtime: Runtime): Promise<Labeller> {
  const config: { hidden_size?: unknown } | null = await readJson(files, "config.json", ENCODER);
  if (config?.hidden_size !== WIDTH) throw wrongModelError();
  const onnx = await readOnnx(files, ENCODER);
  const encoder = await openTransformer(files, onnx, runtime, ENCODER);
  const labeller = await loadHeads(shipped, (text) => embed(encoder, text));
  return { ...labeller, version: fingerprint(new TextEncoder().encode(labeller.version), onnx) };
}

/** The shipped heads over embeddings from anywhere, such as a cache. */
export async function loadHeads(shipped: ModelFiles, embedder: Embedder): Promise<Labeller> {
  const { header, blocks, version } = await readWeights<HeadsHeader>(shipped, HEADS_FILE);
  if (!(cosineSimilarity(await embedder(PROBE), header.probe) >= MIN_SIMILARITY)) throw wrongModelError();
  const builtIn = await readWeights<NgramHeader>(shipped, BUILT_IN_FILE);
  const ngramLogitsOf = ngramModel(builtIn);
  const heads = header.heads.map(({ hidden, output, ngramShare }, index) => ({
    hidden: restoreLayer(hidden, blocks[2 * index]!),
    output: restoreLayer(output, blocks[2 * index + 1]!),
    ngramShare,
  }));
  return {
    name: ENCODER,
    version: version + builtIn.version,
    tasks: await modelTasks(shipped, "encoder", header.thresholds),
    async score(texts): Promise<Float32Array> {
      const probabilities = new Float32Array(texts.length * LABELS);
      for (const [index, text] of texts.entries()) {
        const embedding = await embedder(text);
        const logits = ngramLogitsOf(text);
        heads.forEach((head, task) => {
          const start = LOGIT_STARTS[task]!;
          applyHead(head, embedding).forEach((logit, at) => {
            logits[start + at] = logit + head.ngramShare * logits[start + at]!;
          });
        });
        activateAll(logits, probabilities, index * LABELS);
      }
      return probabilities;
    },
  };
}

function wrongModelError(): InputError {
  return new InputError(
    `These are not the files of ${ENCODER}; choose a folder with its config.json, tokenizer.json and ONNX weights, or add them as a classifier.`,
  );
}
