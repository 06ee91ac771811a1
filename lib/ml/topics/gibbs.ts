import { createRandom } from "../random";
import { type Lists, countOf } from "../sparse";

/** A tweet is mostly about one thing, and a word belongs to few topics. */
const ALPHA = 0.1;
const BETA = 0.01;
/** The first sweeps let a document spread over more topics, so that words can sort themselves before documents settle. */
const FIRST_ALPHA = 0.5;

export interface Sampling {
  documents: Lists;
  words: number;
  topics: number;
  iterations: number;
  seed: number;
}

/**
 * Latent Dirichlet allocation by collapsed Gibbs sampling. It gives each word's probability in each topic, word by
 * word, averaged over the last fifth of the sweeps.
 */
export function sampleTopics(
  { documents, words, topics, iterations, seed }: Sampling,
  onProgress: (done: number) => void,
): Float32Array {
  const { offsets, items } = documents;
  const random = createRandom(seed);
  const assigned = Uint8Array.from(items, () => random.int(0, topics - 1));
  const ofWord = new Float32Array(words * topics);
  const totals = new Float64Array(topics).fill(BETA * words);
  items.forEach((word, at) => (ofWord[word * topics + assigned[at]!]!++, totals[assigned[at]!]!++));
  const [inDocument, factors, sums] = [new Float64Array(topics), new Float64Array(topics), new Float64Array(topics)];
  const inverses = totals.map((total) => 1 / total);
  const mean = new Float32Array(words * topics);
  const averaged = Math.ceil(iterations / 5);

  function sweep(alpha: number, first: number): void {
    // Xorshift, kept in a register: a call for each word would cost as much as the rest of its step.
    let state = first;
    for (let document = 0; document < countOf(documents); document++) {
      const start = offsets[document]!;
      const end = offsets[document + 1]!;
      for (let k = 0; k < topics; k++) inDocument[k] = alpha;
      for (let at = start; at < end; at++) inDocument[assigned[at]!]!++;
      for (let k = 0; k < topics; k++) factors[k] = inDocument[k]! * inverses[k]!;
      for (let at = start; at < end; at++) {
        const row = items[at]! * topics;
        const old = assigned[at]!;
        const kept = factors[old]!;
        factors[old] = (inDocument[old]! - 1) / (totals[old]! - 1);
        ofWord[row + old]!--;
        let sum = 0;
        for (let k = 0; k < topics; k++) sums[k] = sum += (ofWord[row + k]! + BETA) * factors[k]!;
        state ^= state << 13;
        state ^= state >>> 17;
        state ^= state << 5;
        const drawn = (state >>> 2) * 2 ** -30 * sum;
        let topic = 0;
        for (let k = 0; k < topics - 1; k++) topic += Number(sums[k]! <= drawn);
        ofWord[row + topic]!++;
        if (topic === old) {
          factors[old] = kept;
          continue;
        }
        assigned[at] = topic;
        inDocument[old]!--;
        inverses[old] = 1 / --totals[old]!;
        factors[topic] = ++inDocument[topic]! * (inverses[topic] = 1 / ++totals[topic]!);
      }
    }
  }

  for (let done = 0; done < iterations; done++) {
    onProgress(done / iterations);
    sweep(ALPHA + (FIRST_ALPHA - ALPHA) * Math.max(1 - done / (iterations / 2), 0), random.int(1, 2 ** 31 - 1));
    if (done < iterations - averaged) continue;
    for (let at = 0; at < mean.length; at++) mean[at]! += ((ofWord[at]! + BETA) * inverses[at % topics]!) / averaged;
  }
  return mean;
}

/** Writes a document's mix of topics into `mix`, by a few rounds of EM with the topics held. */
export function mixOf(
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
