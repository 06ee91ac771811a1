import { createRandom } from "../random";
import { type Lists, countOf, listsOf } from "../sparse";
import { type Work, runInParallel } from "../work";
import { type Documents, documentsOf } from "./documents";
import { type Sampling, sampleTopics } from "./gibbs";
import { type LdaInput, meanCoherence } from "./lda";

/** The mean coherence of the topics' first ten words, for each of several samplings of the same documents. */
export function meanCoherences(
  { counts, ...sampling }: Omit<Sampling, "topics"> & { counts: number[] },
  { report }: Work,
): number[] {
  return counts.map((topics, index) => {
    const model = sampleTopics({ ...sampling, topics }, (done) => report("", (index + done) / counts.length));
    return meanCoherence({ ...sampling, topics }, model);
  });
}

const MAX_COMPARED = 30_000;

function sampled(documents: Documents, seed: number): Lists {
  const random = createRandom(seed);
  const chosen: number[][] = [];
  for (let document = 0, count = countOf(documents); document < count; document++)
    if (random.next() * (count - document) < MAX_COMPARED - chosen.length)
      chosen.push([...documents.items.subarray(documents.offsets[document], documents.offsets[document + 1])]);
  return listsOf(chosen);
}

export async function compareTopicCounts(
  input: Omit<LdaInput, "topics"> & { counts: number[] },
  work: Work,
): Promise<{ coherences: number[]; documents: number; compared: number }> {
  const { counts, iterations, seed } = input;
  work.report("Counting the words", 0);
  // Coherences are comparable only on one vocabulary, so use the middle topic count's for all.
  const all = documentsOf(input, input.countCopies, counts[counts.length >> 1]!);
  const documents = sampled(all, seed);
  const threads = Math.min(work.threads, counts.length);
  const inputs = Array.from({ length: threads }, (_, part) => ({
    documents,
    words: all.vocabulary.length,
    iterations,
    seed,
    counts: counts.filter((_, index) => index % threads === part),
  }));
  const parts = await runInParallel(work, "Comparing numbers of topics", "meanCoherences", inputs);
  return {
    coherences: counts.map((_, index) => parts[index % threads]![Math.floor(index / threads)]!),
    documents: countOf(all),
    compared: countOf(documents),
  };
}
