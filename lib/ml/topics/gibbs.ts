import { reserve, startKernel } from "../../dataset/buffers/kernel";
import { createRandom } from "../random";
import { type Lists, countOf } from "../sparse";
import { CODE } from "./gibbs.wasm";

/** A tweet is mostly about one thing, and a word belongs to few topics. */
const ALPHA = 0.1;
const BETA = 0.01;
/** Early sweeps use a larger alpha, so that words can move between topics before the documents settle. */
const FIRST_ALPHA = 0.5;

export interface Sampling {
  documents: Lists;
  words: number;
  topics: number;
  iterations: number;
  seed: number;
}

/**
 * Latent Dirichlet allocation by collapsed Gibbs sampling. Returns a words × topics matrix of each word's probability
 * in each topic, averaged over the last fifth of the sweeps.
 */
export function sampleTopics(
  { documents, words, topics, iterations, seed }: Sampling,
  onProgress: (done: number) => void,
): Float32Array {
  const random = createRandom(seed);
  const kernel = startKernel<{ sweep(...numbers: number[]): void }>(CODE);
  const width = Math.ceil(topics / 4) * 4;
  // Memory layout: four rows (a mask of real topics, topic totals, two scratch rows), the word-topic counts, the
  // documents' offsets and words, and each word's assigned topic.
  const sizes = [4 * width, words * width, documents.offsets.length, documents.items.length];
  const [ofWordAt, offsetsAt, itemsAt, assignedAt] = sizes.map(
    (_, part) => 4 * sizes.slice(0, part + 1).reduce((sum, size) => sum + size),
  ) as [number, number, number, number];
  const memory = reserve(kernel.memory, assignedAt + documents.items.length);
  new Int32Array(memory, offsetsAt).set(documents.offsets);
  new Int32Array(memory, itemsAt).set(documents.items);
  new Float32Array(memory, 0, topics).fill(1);
  const totals = new Float32Array(memory, width * 4, width).fill(BETA * words);
  const ofWord = new Float32Array(memory, ofWordAt, words * width);
  const assigned = new Uint8Array(memory, assignedAt);
  documents.items.forEach((word, at) => {
    const topic = (assigned[at] = random.int(0, topics - 1));
    ofWord[word * width + topic]!++;
    totals[topic]!++;
  });

  const mean = new Float32Array(words * topics);
  const averaged = Math.ceil(iterations / 5);
  for (let done = 0; done < iterations; done++) {
    onProgress(done / iterations);
    const alpha = ALPHA + (FIRST_ALPHA - ALPHA) * Math.max(1 - done / (iterations / 2), 0);
    const corpus = [offsetsAt, countOf(documents), itemsAt, assignedAt, ofWordAt];
    kernel.sweep(...corpus, topics, width * 4, alpha, BETA, random.int(1, 2 ** 31 - 1));
    for (let word = 0; word < words && done >= iterations - averaged; word++)
      for (let k = 0; k < topics; k++)
        mean[word * topics + k]! += (ofWord[word * width + k]! + BETA) / totals[k]! / averaged;
  }
  return mean;
}

/** Estimates a document's topic mixture into `mix`, by a few rounds of EM with the topics fixed. */
export function inferMixture(
  { offsets, items }: Lists,
  document: number,
  model: Float32Array,
  mix: Float64Array,
  next: Float64Array,
): void {
  const topics = mix.length;
  const start = offsets[document]!;
  const end = offsets[document + 1]!;
  mix.fill(1 / topics);
  for (let round = 0; round < 4; round++) {
    next.fill(ALPHA);
    for (let at = start; at < end; at++) {
      const row = items[at]! * topics;
      let sum = 0;
      for (let k = 0; k < topics; k++) sum += mix[k]! * model[row + k]!;
      for (let k = 0; k < topics; k++) next[k]! += (mix[k]! * model[row + k]!) / sum;
    }
    for (let k = 0; k < topics; k++) mix[k] = next[k]! / (end - start + topics * ALPHA);
  }
}
