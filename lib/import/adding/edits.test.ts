import { strToU8, zipSync } from "fflate";
import { afterAll, beforeAll, expect, test } from "vitest";
import { type NativeDatabase, openNative } from "../../engine/native";
import { toCsv } from "../../export/csv";
import { type ExportOrder, exportTweets } from "../../export/export-tweets";
import { labelSources } from "../../labelling/label-sources";
import { writeLabels } from "../../labelling/label-writer";
import { scoreTweets } from "../../labelling/score-tweets";
import { NO_FILTER } from "../../query/filter/filter";
import { select } from "../../query/select";
import { GrowingDataset } from "../../testing/growing-dataset";
import { memoryFile, ownColumnsOf } from "../../testing/import-files";
import { scorersOf, wordLabeller } from "../../testing/word-labeller";
import { CellReader } from "../own-columns/cell-values";
import { isSameCell } from "./same-value";

type Rows = Record<string, unknown>[];

let database: NativeDatabase;
beforeAll(async () => void (database = await openNative()));
afterAll(() => database.close());

const TWEETS = [
  ["1370753000000012345", "15:00:01", "ana", "River rising 🌊 https://t.co/abc", "water", "1234567890123456789"],
  ["1370753000000112345", "15:00:02", "ben", "@ana thanks, café is closed", "", "1234567890123456781"],
  ["1370753000000212345", "15:01:00", "cy", "RT @ana: River rising 🌊 https://t.co/abc", "", ""],
  ["1370753000000312345", "15:02:00", "dee", "RT @ana: River rising 🌊 https://t.co/abc", "water", ""],
].map(([id, time, screen_name, text, category, source_ref]) => ({
  id,
  created_at: `2021-03-13T${time}Z`,
  screen_name,
  text,
  category,
  source_ref,
}));

const csvOf = (rows: Rows) => toCsv(Object.keys(rows[0]!), rows);
const without = (rows: Rows, ...names: string[]) =>
  rows.map((row) => Object.fromEntries(Object.entries(row).filter(([name]) => !names.includes(name))));

const datasetOf = (rows: Rows) => GrowingDataset.of(database, [memoryFile("t.csv", csvOf(rows).replaceAll("'@", "@"))]);

/** The rows of an export, as a spreadsheet would show those of its CSV. */
async function exported({ engine }: GrowingDataset, order: Partial<ExportOrder> = {}): Promise<Rows> {
  let text = "";
  await exportTweets(
    { format: "jsonl", ...order },
    {
      read: async (reader) => reader(await select(engine, NO_FILTER)),
      write: (piece) => void (text += piece),
      onProgress() {},
    },
  );
  return text
    .trim()
    .split("\n")
    .map((line) => ({ ...JSON.parse(line), tweetlens_export: "1 guarded" }));
}

const coded = (rows: Rows): Rows =>
  rows.map((row, at) => ({ ...row, category: [row.category, "aid", null, "roads"][at], code: `c${at}` }));
const categoriesOf = (dataset: GrowingDataset) => dataset.valuesOf("category");
const change = (rows: Rows, names: string[], damage: (cell: string) => string): Rows =>
  rows.map((row) => ({
    ...row,
    ...Object.fromEntries(names.map((name) => [name, row[name] && damage(String(row[name]))])),
  }));

function workbookOf(rows: Rows): Uint8Array {
  const escaped = (cell: unknown) =>
    String(cell ?? "")
      .replaceAll("&", "&amp;")
      .replaceAll("<", "&lt;");
  const cellOf = (cell: unknown) =>
    /^\d{16,}$/.test(String(cell))
      ? `<c><v>${Number(cell).toExponential(14).toUpperCase()}</v></c>`
      : `<c t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`;
  const lines = [Object.keys(rows[0]!), ...rows.map(Object.values)].map(
    (cells) => `<row>${cells.map(cellOf).join("")}</row>`,
  );
  return zipSync({
    "xl/workbook.xml": strToU8('<workbook><sheets><sheet name="Sheet1" r:id="a"/></sheets></workbook>'),
    "xl/_rels/workbook.xml.rels": strToU8(
      '<Relationships><Relationship Id="a" Target="worksheets/sheet1.xml"/></Relationships>',
    ),
    "xl/worksheets/sheet1.xml": strToU8(`<worksheet><sheetData>${lines.join("")}</sheetData></worksheet>`),
  });
}

const IDS = ["id", "source_ref"];
const asExponent = (id: string) => Number(id).toExponential(5).toUpperCase();

test.each<[string, { source?: Rows; order?: Partial<ExportOrder>; save(rows: Rows): string | Uint8Array }]>([
  ["as it was written", { save: csvOf }],
  [
    "as JSON Lines",
    { save: (rows) => rows.map((row) => JSON.stringify({ ...row, tweetlens_export: "1" })).join("\n") },
  ],
  ["of tweets with no ids", { source: without(TWEETS, "id"), save: (rows) => csvOf(rows.toReversed()) }],
  ["with zeroed ids", { save: (rows) => csvOf(change(rows, IDS, (id) => `${id.slice(0, 15)}0000`)) }],
  ["as a workbook", { save: (rows) => workbookOf(rows.toReversed()) }],
  [
    "with ids as exponents, and no seconds",
    {
      save: (rows) =>
        csvOf(change(change(rows, IDS, asExponent), ["created_at"], (time) => time.slice(0, 16).replace("T", " "))),
    },
  ],
  [
    "in an encoding without emoji",
    { save: (rows) => csvOf(change(change(rows, IDS, asExponent), ["text"], (text) => text.replace(/[^ -~]/g, "?"))) },
  ],
  ["pseudonymised", { order: { key: "secret" }, save: (rows) => csvOf(rows.toReversed()) }],
  [
    "cut down to a few columns",
    { save: (rows) => csvOf(rows.map(({ id, text, category, code }) => ({ id, text, category, code }))) },
  ],
])("a coded export %s gives each tweet its own values", async (_, { source = TWEETS, order, save }) => {
  const dataset = await datasetOf(source);
  const before = await ownColumnsOf(dataset.engine);
  const content = save(coded(await exported(dataset, order)));
  const { receipt } = await dataset.add([
    memoryFile(typeof content === "string" ? "coded.csv" : "coded.xlsx", content),
  ]);
  expect(await categoriesOf(dataset)).toEqual(["water", "aid", null, "roads"]);
  expect(await ownColumnsOf(dataset.engine)).toEqual({ ...before, code: ["category", ["c0", "c1", "c2", "c3"]] });
  expect(receipt.files[0]).toMatchObject({
    read: 4,
    kept: 4,
    rejected: 0,
    notes: expect.arrayContaining(["Values of category: 1 filled in, 1 changed."]),
  });
});

test("a new column is the user's even if it is named like a field, and a model's labels are not", async () => {
  const dataset = await datasetOf(TWEETS);
  const scorers = scorersOf(wordLabeller);
  const sources = labelSources(scorers, await scoreTweets(dataset.engine, scorers));
  await dataset.write((writer) => writeLabels(writer, sources));
  const rows = (await exported(dataset)).map((row, at) => ({
    ...row,
    category: row.label_sentiment,
    label: `l${at}`,
    location: "here",
  }));
  const { receipt } = await dataset.add([memoryFile("coded.csv", csvOf(rows))]);
  expect(Object.keys(await ownColumnsOf(dataset.engine)).sort()).toEqual(["label", "location", "source_ref"]);
  expect(await categoriesOf(dataset)).toEqual(["water", null, null, "water"]);
  expect(receipt.files[0]!.notes.join()).toContain("only repeat the model’s sentiment labels");
});

test("a row that could be either of two tweets is given to neither", async () => {
  const dataset = await datasetOf(["@ana thanks", "@ben thanks", "Rain", "Sun"].map((text) => ({ text, lang: "en" })));
  const rows = (await exported(dataset, { key: "secret" })).map((row, at) => ({ ...row, category: `c${at}` }));
  const { receipt } = await dataset.add([memoryFile("coded.csv", csvOf(rows))]);
  expect(await categoriesOf(dataset)).toEqual([null, null, "c2", "c3"]);
  expect(receipt.files[0]!.reasons).toEqual([
    { outcome: "rejected", reason: "it could be any of several tweets", count: 2, lines: [2, 3] },
  ]);
});

test("among exact copies, a row gets the one that has its values", async () => {
  const dataset = await datasetOf(["a", "b", "c"].map((category) => ({ text: "Rain", category })));
  const rows = (await exported(dataset)).map((row, at) => ({ ...row, code: `c${at}` }));
  await dataset.add([memoryFile("coded.csv", csvOf([rows[2]!, rows[1]!]))]);
  expect(await categoriesOf(dataset)).toEqual(["a", "b", "c"]);
  expect((await ownColumnsOf(dataset.engine)).code![1]).toEqual([null, "c1", "c2"]);
});

test("an export is never added to its own dataset as tweets, and another dataset's is", async () => {
  const dataset = await datasetOf(without(TWEETS.slice(0, 3), "id"));
  await expect(dataset.add([memoryFile("same.csv", csvOf(await exported(dataset)))])).rejects.toThrow(
    "none has a new value",
  );
  const other = await exported(await datasetOf(without(TWEETS.slice(3), "id")));
  expect(await dataset.add([memoryFile("other.csv", csvOf(other))])).toMatchObject({ tweets: 4, cautions: [] });
});

test("an export that has more tweets adds those, and says that its other values were not taken", async () => {
  const dataset = await datasetOf(TWEETS.slice(0, 2));
  const file = memoryFile("more.csv", csvOf(coded(await exported(await datasetOf(TWEETS)))));
  expect(await dataset.add([file])).toMatchObject({
    tweets: 4,
    cautions: [expect.stringContaining("2 of its rows give other values")],
  });
  await dataset.add([file]);
  expect(await categoriesOf(dataset)).toEqual(["water", "aid", null, "roads"]);
});

test("a dataset's own file does not undo the labels that were added since", async () => {
  const dataset = await datasetOf(TWEETS);
  await dataset.add([memoryFile("labels.csv", `tweet_id,label\n${TWEETS[0]!.id},flood\n`)]);
  expect((await dataset.add([memoryFile("t.csv", csvOf(TWEETS))])).receipt).toMatchObject({ kept: 0, duplicates: 4 });
  expect((await categoriesOf(dataset))[0]).toBe("flood");
});

test("a column that the import left out does not make labels of the dataset's own file", async () => {
  const rows = TWEETS.map((row) => ({ ...row, copied: row.text }));
  const dataset = await datasetOf(rows);
  const file = memoryFile("t.csv", csvOf(rows).replaceAll("'@", "@"));
  expect((await dataset.add([file])).receipt).toMatchObject({ kept: 0, duplicates: 4 });
});

test("sentences beside ids are joined if the ids are the dataset's, and asked about if not", async () => {
  const dataset = await datasetOf(TWEETS);
  const file = (id: string) =>
    memoryFile(
      "x.csv",
      `tweet_id,why\n${TWEETS[0]!.id},It is not clear what is meant here\n${id},The road by the dam is closed again\n`,
    );
  await expect(dataset.add([file("1370753000000999999")])).rejects.toThrow(
    /No column is named as the text|may be the text/,
  );
  expect((await dataset.add([file(TWEETS[1]!.id!)])).receipt.files[0]).toMatchObject({ holds: "columns", kept: 2 });
});

test("new tweets whose text has an unknown name are not taken for labels, however many the dataset has already", async () => {
  const rows = Array.from({ length: 40 }, (_, row) => ({
    tweet_id: `13707530000000${10001 + row}`,
    label: row % 2 ? "aid" : "roads",
    wording: `@ana the river by the dam has risen ${row} feet today #flood https://t.co/a${row}`,
  }));
  const dataset = await datasetOf(rows.slice(1).map(({ wording, ...row }) => ({ ...row, text: wording })));
  const outcome = await dataset.add([memoryFile("b.csv", csvOf(rows).replaceAll("'@", "@"))]);
  expect(outcome).toMatchObject({ tweets: 40, receipt: { kept: 1, duplicates: 39 } });
});

test.each([
  ["1234567890123456789", "1.23457E+18", true],
  ["1234567890123456789", "1234567890123450000", true],
  ["0.123456789012345", "0.123456789", true],
  ["007", "7", true],
  ["true", "TRUE", true],
  ["aid; roads", '["aid","roads"]', true],
  ["2021-03-13T15:00:42Z", "2021-03-13 15:00", true],
  ["café 🌊", "caf? ??", true],
  ["1234567890123456789", "1234567890123459999", false],
  ["1234567890123456789", "2.23457E+18", false],
  ["0.123456789012345", "0.1", false],
  ["14", "10", false],
  ["+", "-", false],
  ["雨", "雪", false],
  ["aid", "Aid", false],
])("%s saved as %s is unchanged: %s", (stored, given, same) => {
  const read = (cell: string) => new CellReader({ name: "value" }).read(cell)!;
  expect(isSameCell(read(stored), read(given))).toBe(same);
});
