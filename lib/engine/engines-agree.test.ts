import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { parametersOf } from "../analyses/parameters";
import { ANALYSES } from "../analyses/registry";
import { mergeParts } from "../dataset/merge";
import { Sql } from "../dataset/sql";
import { labelSources } from "../labelling/label-sources";
import { writeLabels } from "../labelling/label-writer";
import { scoreTweets } from "../labelling/score-tweets";
import { generateSample } from "../sample/generate";
import { engineOf, importInto, outcomeOf } from "../testing/engines";
import { openWasm } from "../testing/wasm-database";
import { scorersOf, wordLabeller } from "../testing/word-labeller";
import { type Engine, duckdbEngine } from "./engine";
import { type NativeDatabase, openNative } from "./native";

const FILES = [
  ...generateSample({ tweets: 3000 }),
  {
    name: "odd.csv",
    text: 'screen_name,text,label\nHalvernRelief,"it\'s a ""quoted"" back\\slash 🌊 ΟΔΟΣ",it\'s\n,,\nnobody_else,,\n',
  },
];
const FILTERS = [
  {},
  { author: ["HalvernRelief"] },
  {
    tz: "Asia/Kathmandu",
    from: "2023-11-10",
    to: "2023-11-25",
    language: ["en"],
    search: "A",
    type: ["original" as const, "retweet" as const],
  },
  { category: ["donation_and_volunteering", "it's", ""] },
  { hashtag: ["orvella"], group: ["Residents", ""] },
  { label: ["sentiment=positive,emotion=trust", "irony="] },
  { search: "back\\slash 🌊 οδος" },
];

/** Categories, a word and a hashtag, so that every parameter that takes a list finds something. */
const LISTED = ["personal", "it's", "orvella"];

/** What is computed outside SQL is the same code on both engines, so the least of it will do. */
const QUICK: Record<string, object> = {
  classify: { model: ["bayes"], features: 500 },
  "lda-topics": { iterations: 2 },
  "lda-coherence": { iterations: 2, most: 3 },
  "recurring-topics": { allWords: true, minSupport: 0.05 },
  ...Object.fromEntries(["network", "network-nodes", "network-communities"].map((name) => [name, { nodes: 100 }])),
};

const folder = mkdtempSync(join(tmpdir(), "tweetlens-"));
let native: Engine;
let others: Engine[];

beforeAll(async () => {
  const path = join(folder, "native.duckdb");
  const scorers = scorersOf(wordLabeller, 500);
  // The file is written as `tweetlens label` does it: an import, then its labels, merged into one.
  const [parts, labels] = [join(folder, "part.duckdb"), join(folder, "labels.duckdb")];
  const write = async (file: string, fill: (writer: NativeDatabase) => Promise<unknown>) => {
    const writer = await openNative(file);
    await fill(writer).finally(writer.close);
  };
  await write(parts, (writer) => importInto(writer, FILES));
  const unlabelled = await openNative();
  const scored = await scoreTweets(await duckdbEngine(unlabelled, await unlabelled.attach([parts])), scorers);
  await write(labels, (writer) => writeLabels(writer, labelSources(scorers, scored)));
  await write(path, async (writer) => mergeParts(writer, await writer.attach([parts, labels])));
  const reader = await openNative();
  native = await duckdbEngine(reader, await reader.attach([path]));

  // WebAssembly both reads the file that native DuckDB wrote, and imports the same files for itself.
  const wasm = await openWasm([path]);
  await wasm.query(new Sql(`ATTACH '${path}' AS part_0 (READ_ONLY)`));
  // One of them counts in memory, as a tab does, and the other in SQL.
  others = [
    { ...(await duckdbEngine(wasm, ["part_0"])), resident: true },
    await engineOf(await openWasm(), FILES, scorers),
  ];
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

test.each(ANALYSES.map((analysis) => [analysis.name, analysis] as const))(
  "%s gives equal rows natively and in WebAssembly",
  async (_, analysis) => {
    const variations = parametersOf(analysis.params).flatMap(({ key, type, choices }) =>
      (type === "boolean"
        ? [true]
        : type === "array"
          ? [choices?.slice(0, 1) ?? (key === "alias" ? ["storm=orvella"] : LISTED)]
          : key === "typed"
            ? ["halv", "relief fund"]
            : (choices ?? [])
      ).map((value) => ({
        [key]: value,
      })),
    );
    const cases = [
      ...FILTERS.map((filter) => [{}, filter] as const),
      ...variations.flatMap((params) => FILTERS.slice(0, 2).map((filter) => [params, filter] as const)),
    ];
    let rows = 0;
    for (const [params, filter] of cases) {
      const outcome = (engine: Engine) =>
        outcomeOf(engine, analysis, { a: "type=retweet", minShared: 1, ...QUICK[analysis.name], ...params }, filter);
      const expected = await outcome(native);
      for (const engine of others) expect(await outcome(engine)).toEqual(expected);
      if (typeof expected !== "string") rows += expected.rows.length;
    }
    expect(rows).toBeGreaterThan(0);
  },
);
