import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DuckDBInstance } from "@duckdb/node-api";
import { afterAll, expect, test } from "vitest";
import { gathered, memoryFile } from "../../../testing/import-files";
import { parquetSource } from "./parquet";

const folder = mkdtempSync(join(tmpdir(), "tweetlens-"));
const instance = await DuckDBInstance.create();
const connection = await instance.connect();
afterAll(() => {
  connection.closeSync();
  instance.closeSync();
  rmSync(folder, { recursive: true });
});

/** The values of a column that DuckDB wrote, with a null after the given one. */
async function readBack(expression: string): Promise<unknown[]> {
  const path = join(folder, "t.parquet");
  await connection.run(`COPY (SELECT unnest([${expression}, NULL]) AS value) TO '${path}'`);
  const text = new TextDecoder().decode(await gathered(parquetSource(memoryFile("t", readFileSync(path))).open()));
  return text
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line).value ?? null);
}

test.each<[string, unknown]>([
  ["DATE '2020-04-05'", "2020-04-05"],
  ["DATE 'infinity'", null],
  ["TIME '15:30:00'", "15:30:00"],
  ["TIMESTAMP '2020-04-05 15:30:00'", "2020-04-05T15:30:00.000"],
  ["TIMESTAMPTZ '2020-04-05 15:30:00+02'", "2020-04-05T13:30:00.000Z"],
  ["'-0.05'::DECIMAL(4,2)", "-0.05"],
  ["'999999999999999999'::DECIMAL(18,0)", "999999999999999999"],
  ["'1246822401438650369'::DECIMAL(38,18)", "1246822401438650369"],
  ["'-1246822401438650360.25'::DECIMAL(30,4)", "-1246822401438650360.25"],
  ["18446744073709551615::UBIGINT", "18446744073709551615"],
  ["4294967295::UINTEGER", 4294967295],
  ["'Rain'::BLOB", "Rain"],
  ["INTERVAL 1 DAY", null],
  [`'{"id":1246822401438650369}'::JSON`, { id: "1246822401438650369" }],
  ["[1246822401438650369, NULL]", ["1246822401438650369", null]],
  ["MAP {'a': [DATE '2020-04-05']}", { a: ["2020-04-05"] }],
  [
    "[{id: '1246822401438650369'::DECIMAL(20,0), seen: {first: TIMESTAMP '2020-04-05 15:30:00'}}]",
    [{ id: "1246822401438650369", seen: { first: "2020-04-05T15:30:00.000" } }],
  ],
])("%s keeps its value", async (expression, expected) => {
  expect(await readBack(expression)).toEqual([expected, null]);
});
