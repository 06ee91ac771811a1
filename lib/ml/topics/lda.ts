import { createRandom } from "../random";
import { type Lists, countOf, topIndices } from "../sparse";
import type { Work } from "../work";
import { coherences } from "./coherence";
import { type TweetWords, documentsOf } from "./documents";
import { type Sampling, inferMixture, sampleTopics } from "./gibbs";

export interface LdaInput extends TweetWords {
  topics: number;
  iterations: number;
  seed: number;
  countCopies: boolean;
}

export interface WordList {
  words: { word: string; weight: number }[];
  /** The coherence of the first two words, the first three, and so on up to ten. */
  coherences: number[];
}

export interface Topic {
  /** The most probable words, and the most distinctive ones. */
  frequent: WordList;
  distinctive: WordList;
  tweets: number;
  /** The keys of its most typical tweets. */
  typical: number[];
}

export interface LdaOutput {
  /** The largest first. */
  topics: Topic[];
  /** For each tweet: its key, its main topic or -1, and that topic's share of its words. */
  keys: Int32Array;
  topicOf: Int32Array;
  strength: Float32Array;
  documents: number;
  vocabulary: number;
  ubiquitous: string[];
}

const MAX_LISTED = 50;
const LIFT = 0.4;
const MAX_TYPICAL = 15;
/**
 * Gibbs sampling can merge two themes into one topic. Within this budget of steps it restarts, and keeps the most
 * coherent run.
 */
const RESTART_STEPS = 8e8;
const MAX_RUNS = 8;

export function meanCoherence({ documents, words, topics }: Sampling, model: Float32Array): number {
  return (
    coherences(documents, words, topWords(model, topics, 10)).reduce((sum, topic) => sum + topic.at(-1)!, 0) / topics
  );
}

function fit(sampling: Sampling, onProgress: (done: number) => void): Float32Array {
  const { documents, topics, iterations } = sampling;
  const runs = Math.max(
    Math.min(Math.floor(RESTART_STEPS / (documents.items.length * (topics + 10) * iterations)), MAX_RUNS),
    1,
  );
  const random = createRandom(sampling.seed);
  let best: { model: Float32Array; coherence: number } | undefined;
  for (let run = 0; run < runs; run++) {
    const model = sampleTopics({ ...sampling, seed: random.int(0, 2 ** 31) }, (done) =>
      onProgress((run + done) / runs),
    );
    const coherence = runs > 1 ? meanCoherence(sampling, model) : 0;
    if (!best || coherence > best.coherence) best = { model, coherence };
  }
  return best!.model;
}

/** Each topic's top words, ranked by their probability in it divided by their total probability to the power `lift`. */
function topWords(model: Float32Array, topics: number, top: number, lift = 0): number[][] {
  const divisors = Float32Array.from(
    { length: model.length / topics },
    (_, word) => model.subarray(word * topics, (word + 1) * topics).reduce((sum, one) => sum + one) ** lift,
  );
  return Array.from({ length: topics }, (_, k) =>
    topIndices(
      divisors.map((divisor, word) => model[word * topics + k]! / divisor),
      top,
    ),
  );
}

/**
 * Each document's main topic, that topic's share, and a typicality score that favours pure documents with top words.
 */
function assignDocuments(
  documents: Lists,
  model: Float32Array,
  topics: number,
): { main: Int32Array; share: Float32Array; typicality: Float32Array } {
  const count = countOf(documents);
  const main = new Int32Array(count);
  const share = new Float32Array(count);
  const typicality = new Float32Array(count);
  const mix = new Float64Array(topics);
  const next = new Float64Array(topics);
  for (let document = 0; document < count; document++) {
    inferMixture(documents, document, model, mix, next);
    let best = 0;
    let weight = 0;
    for (let k = 1; k < topics; k++) if (mix[k]! > mix[best]!) best = k;
    const start = documents.offsets[document]!;
    const end = documents.offsets[document + 1]!;
    for (let at = start; at < end; at++) weight += Math.sqrt(model[documents.items[at]! * topics + best]!);
    main[document] = best;
    share[document] = mix[best]!;
    typicality[document] = (mix[best]! ** 2 * weight) / Math.sqrt(end - start);
  }
  return { main, share, typicality };
}

export function findTopics(input: LdaInput, { report }: Work): LdaOutput {
  const { keys, topics } = input;
  report("Counting the words", 0);
  const documents = documentsOf(input, input.countCopies, topics);
  const { vocabulary, documentOf, ubiquitous } = documents;
  const model = fit({ ...input, documents, words: vocabulary.length }, (done) => report("Finding topics", done));
  report("Assigning tweets to topics", 0);
  const { main, share, typicality } = assignDocuments(documents, model, topics);
  const sizes = Array<number>(topics).fill(0);
  const firstKeys = new Int32Array(main.length).fill(-1);
  documentOf.forEach((document, tweet) => {
    if (document < 0) return;
    sizes[main[document]!]!++;
    if (firstKeys[document]! < 0) firstKeys[document] = keys[tweet]!;
  });

  const order = topIndices(sizes, topics);
  const wordLists = (lift: number): WordList[] => {
    const lists = topWords(model, topics, MAX_LISTED, lift);
    const scores = coherences(
      documents,
      vocabulary.length,
      lists.map((list) => list.slice(0, 10)),
    );
    return lists.map((list, k) => ({
      words: list.map((word) => ({ word: vocabulary[word]!, weight: model[word * topics + k]! })),
      coherences: scores[k]!,
    }));
  };
  const frequent = wordLists(0);
  const distinctive = wordLists(LIFT);
  return {
    topics: order.map((k) => ({
      frequent: frequent[k]!,
      distinctive: distinctive[k]!,
      tweets: sizes[k]!,
      typical: topIndices(
        typicality.map((score, document) => (main[document] === k ? score : -1)),
        MAX_TYPICAL,
      )
        .filter((document) => main[document] === k)
        .map((document) => firstKeys[document]!),
    })),
    keys,
    topicOf: documentOf.map((document) => (document < 0 ? -1 : order.indexOf(main[document]!))),
    strength: Float32Array.from(documentOf, (document) => share[document] ?? 0),
    documents: main.length,
    vocabulary: vocabulary.length,
    ubiquitous,
  };
}
