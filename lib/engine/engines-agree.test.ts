import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import type { Analysis } from "../analyses/analysis";
import { ANALYSES } from "../analyses/registry";
import { mergeParts } from "../dataset/merge";
import { Sql } from "../dataset/sql";
import { labelSources } from "../labelling/label-sources";
import { writeLabels } from "../labelling/label-writer";
import { scoreTweets } from "../labelling/score-tweets";
import { FILES, FILTERS, paramsFor, variationsOf } from "../testing/comparison";
import { engineOf, importInto, outcomeOf } from "../testing/engines";
import { openWasm } from "../testing/wasm-database";
import { scorersOf, wordLabeller } from "../testing/word-labeller";
import type { Engine } from "./engine";
import { duckdbEngine } from "../query/open-engine";
import { type NativeDatabase, openNative } from "./native";

const folder = mkdtempSync(join(tmpdir(), "tweetlens-"));
let native: Engine;
let others: Engine[];

beforeAll(async () => {
  const path = join(folder, "native.duckdb");
  const scorers = scorersOf(wordLabeller, 500);
  // The file is written as `tweetlens label` does it: an import, then its labels, merged into one.
  const parts = join(folder, "part.duckdb");
  const labels = join(folder, "labels.duckdb");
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
    { ...(await duckdbEngine(wasm, ["part_0"])), cachesColumns: true },
    await engineOf(await openWasm(), FILES, scorers),
  ];
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

/**
 * A covering set. Each analysis meets both engines with no filter, with an author and with one other, and each of its parameters'
 * values meets one of the engines. The other filters rotate among the analyses, and `count` meets them all.
 */
function casesOf(analysis: Analysis, place: number) {
  const narrowing = FILTERS.slice(2);
  const filters = analysis.name === "count" ? FILTERS : [...FILTERS.slice(0, 2), narrowing[place % narrowing.length]!];
  return [
    ...filters.map((filter) => ({ params: {}, filter, engines: others })),
    ...variationsOf(analysis).map((params, at) => ({
      params,
      filter: FILTERS[((place + at) >> 1) % 2]!,
      engines: [others[(place + at) % 2]!],
    })),
  ];
}

test.each(ANALYSES.map((analysis, place) => [analysis.name, analysis, place] as const))(
  "%s gives equal rows natively and in WebAssembly",
  async (_, analysis, place) => {
    let rows = 0;
    for (const { params, filter, engines } of casesOf(analysis, place)) {
      const outcome = (engine: Engine) => outcomeOf(engine, analysis, paramsFor(analysis, params), filter);
      const expected = await outcome(native);
      for (const engine of engines) expect(await outcome(engine), JSON.stringify([params, filter])).toEqual(expected);
      if (typeof expected !== "string") rows += expected.rows.length;
    }
    expect(rows).toBeGreaterThan(0);
  },
);
