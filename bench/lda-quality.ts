// tsx bench/lda-quality.ts DATASET.duckdb [--topics N] [--language CODE]. $PYTHON must have scikit-learn.
import { execFileSync } from "node:child_process";
import { parseArgs } from "node:util";
import { NO_FILTER } from "../lib/query/filter/filter";
import { select } from "../lib/query/select";
import { keysOf } from "../lib/query/reading/columns";
import { wordsOf } from "../lib/analyses/topics/lda-topics";
import { engineOn } from "../lib/cli/open-dataset";
import { workAlone } from "../lib/ml/jobs";
import { coherences } from "../lib/ml/topics/coherence";
import { documentsOf } from "../lib/ml/topics/documents";
import { findTopics } from "../lib/ml/topics/lda";
import { heading, line, seconds, time, whole } from "./measures";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { topics: { type: "string", default: "10" }, language: { type: "string", multiple: true, default: [] } },
});
const topics = Number(flags.topics);
const seed = 1234;
const selection = await select(await engineOn(positionals), { ...NO_FILTER, language: flags.language });
const input = await wordsOf(selection.engine, await keysOf(selection), []);
const documents = documentsOf(input, false, topics);
const { offsets, items, vocabulary } = documents;

const peers: Record<string, () => number[][]> = {
  Tweetlens: () =>
    findTopics({ ...input, topics, seed, iterations: 100, countCopies: false }, workAlone()).topics.map(
      ({ frequent }) => frequent.words.slice(0, 10).map(({ word }) => vocabulary.indexOf(word)),
    ),
  "scikit-learn": () => {
    const given = JSON.stringify({ offsets: [...offsets], items: [...items], topics, seed });
    return JSON.parse(
      execFileSync(process.env.PYTHON ?? "python3", ["bench/peers/lda.py"], { input: given }).toString(),
    );
  },
};
heading(`${topics} topics in ${whole(offsets.length - 1)} texts`, "Mean NPMI of ten words", "Time");
for (const [name, find] of Object.entries(peers)) {
  let lists: number[][] = [];
  const taken = await seconds(() => (lists = find()));
  const scores = coherences(documents, vocabulary.length, lists).map((topic) => topic.at(-1)!);
  line(name, (scores.reduce((sum, score) => sum + score) / topics).toFixed(3), time(taken));
}
