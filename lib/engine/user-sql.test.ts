import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { filterSchema } from "../query/filter/filter";
import { ownQuery } from "../analyses/own-query";
import { ANALYSES } from "../analyses/registry";
import { engineOf, floodFiles } from "../testing/engines";
import { openWasm } from "../testing/wasm-database";
import { scorersOf, wordLabeller } from "../testing/word-labeller";
import { SQL_EXAMPLES } from "./sql-examples";
import { listTables, lockDown, runUserSql } from "./user-sql";

const engine = await engineOf(await openWasm(), floodFiles(), scorersOf(wordLabeller));
await lockDown(engine);
const folder = mkdtempSync(join(tmpdir(), "tweetlens-"));
writeFileSync(join(folder, "own.csv"), "a\n1\n");
afterAll(() => rmSync(folder, { recursive: true }));

test("values of every type come back as DuckDB prints them, and long ids keep their digits", async () => {
  const { columns, rows } = await runUserSql(
    engine,
    "SELECT 1 a, 1.50 a, 1234567890123456789, NULL, DATE '2020-06-01', [1, 2], 'why?', sum(2); -- done",
    9,
  );
  expect(rows).toEqual([[1, 1.5, "1234567890123456789", null, "2020-06-01", "[1, 2]", "why?", 2]]);
  expect(columns[0]).toEqual({ name: "a", numeric: true });
});

test("rows are capped, in their order, and that is said", async () => {
  const ids = (cap: number) => runUserSql(engine, "SELECT id FROM tweets ORDER BY id DESC", cap);
  expect(await ids(2)).toMatchObject({ rows: [["108"], ["107"]], capped: true });
  expect((await ids(8)).capped).toBe(false);
});

test.each([
  ["DROP VIEW tweets", "Only a single read-only query"],
  ["SELECT 1; DELETE FROM part_0.tweets", "Only a single read-only query"],
  ["SET enable_external_access = true", "Only a single read-only query"],
  [`COPY tweets TO '${folder}/out.csv'`, "Only a single read-only query"],
  [`FROM read_csv('${folder}/own.csv')`, "only the dataset"],
  [`FROM read_text('${folder}/own.csv')`, "only the dataset"],
  ["SELECT nothing FROM tweets", 'column "nothing" not found'],
  ["SELEKT 1", "syntax error"],
])("%s is refused", async (text, message) => {
  await expect(runUserSql(engine, text, 9)).rejects.toThrow(message);
  expect((await runUserSql(engine, "SELECT count(*) FROM tweets", 9)).rows).toEqual([[8]]);
  expect(readdirSync(folder)).toEqual(["own.csv"]);
});

test("the tables are listed, and every example runs", async () => {
  const tables = await listTables(engine);
  expect(tables[0]).toMatchObject({ table: "tweets", columns: expect.arrayContaining(["text", "time_ms"]) });
  expect(tables.map(({ table }) => table)).toContain("labels_of_sentiment");
  for (const example of Object.values(SQL_EXAMPLES))
    expect((await runUserSql(engine, example, 9)).rows.length).toBeGreaterThan(0);
});

const queryOf = (name: string, filter: object, params = {}) => {
  const analysis = ANALYSES.find((one) => one.name === name)!;
  return ownQuery(engine, analysis, filterSchema.parse(filter), analysis.params.parse(params));
};

test("a card's own query has its filter written in", async () => {
  expect(
    (
      await runUserSql(
        engine,
        await queryOf("top-hashtags", { search: "BRIDGE", author: ["ana"] }, { skipAuthors: true }),
        9,
      )
    ).rows,
  ).toEqual([["Flood", 3, 2, 0]]);
  expect(await queryOf("summary", { search: "it's?" })).toContain("t''s\\?'");
});

test.each(ANALYSES.filter((analysis) => !("compute" in analysis)).map(({ name }) => name))(
  "the query of %s runs on its own",
  async (name) => {
    const text = await queryOf(
      name,
      { author: ["ana"], label: ["offensive=not-offensive"] },
      { term: "river", id: "102", series: ["river"], a: "search=river" },
    );
    expect(text).not.toContain("materialized_");
    expect((await runUserSql(engine, text, 9)).rows.length).toBeGreaterThan(0);
  },
);
