import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { groupLeftOutColumns } from "../../dataset/receipt";
import { sql } from "../../dataset/sql";
import { csvLines } from "../../export/csv";
import { type TestImport, importFiles, memoryFile, ownColumnsOf } from "../../testing/import-files";
import { LIMITS } from "../limits";

async function imported(files: Record<string, string>, options?: TestImport) {
  const inputs = Object.entries(files).map(([name, text]) => memoryFile(name, text));
  const { database, receipt } = await importFiles(inputs, options);
  const [{ cells }] = (await database.query(sql`SELECT count(*) AS cells FROM tweet_fields`)) as [{ cells: number }];
  const own = await ownColumnsOf(database).finally(() => database.close());
  // No row of `tweet_fields` is a repeat, a missing value, or part of a column that was left out.
  expect(Object.values(own).flatMap(([, values]) => values.filter((value) => value !== null))).toHaveLength(cells);
  return { own, files: receipt.files, leftOut: Object.fromEntries(groupLeftOutColumns(receipt.files[0]!)) };
}

const quoted = (cell: string) => `"${cell.replaceAll('"', '""')}"`;
const tableOf = (name: string, cells: readonly string[], delimiter = ",") =>
  [["id", "text", name], ...cells.map((cell, row) => [`${row + 1}`, `Rain ${row}`, cell])]
    .map((row) => row.map(quoted).join(delimiter))
    .join("\n");
const count = <T>(length: number, make: (at: number) => T) => Array.from({ length }, (_, at) => make(at));

describe("a column's kind", () => {
  test.each<[string, string[], string, unknown[]?]>([
    ["score", ["0.5", "-2", "1e-3", "NA", "None", ""], "number", [0.5, -2, 0.001, null, null, null]],
    ["score", ["0,5", "1,234", "7"], "number", [0.5, 1.234, 7]],
    ["reach", ["1,234", "1,234,567", "7"], "number", [1234, 1234567, 7]],
    ["score", ["0,5", "0.5"], "category"],
    ["score", ["1e999", "2"], "category"],
    ["toxic", ["0", "1"], "number", [0, 1]],
    ["is_bot", ["0", "1"], "flag", [false, true]],
    ["checked", ["TRUE", "no", "1"], "flag", [true, false, true]],
    ["seen", ["2021-03-14", "2021-03-14T02:00:00+01:00"], "time", [1615680000000, 1615683600000]],
    ["seen", ["13/04/2020", "03/04/2020"], "time", [Date.UTC(2020, 3, 13), Date.UTC(2020, 3, 3)]],
    ["seen", ["03/04/2020", "05/06/2020"], "category"],
    ["fetched_at", ["1615680000", "1615680000500"], "time", [1615680000000, 1615680000500]],
    ["zip", ["02134", "10001"], "category", ["02134", "10001"]],
    ["linked", ["1234567890123456789", "1234567890123456788"], "text", ["1234567890123456789", "1234567890123456788"]],
    ["linked", ["1.23457E+18", "1.23458E+18"], "text"],
    ["coder_id", ["25073877", "813286"], "text"],
    ["cluster_id", ["4", "9"], "category"],
    ["covid", ["3", "2"], "number"],
    ["harm", ["None", "severe", "NA"], "category", ["None", "severe", null]],
    ["themes", ["['a', 'b c']", '["d\\ne"]', "f", "[]", "None"], "list", [["a", "b c"], ["d e"], ["f"], null, null]],
    [
      "themes",
      ["aid; roads", "aid", "roads|power cuts", "-"],
      "list",
      [["aid", "roads"], ["aid"], ["roads", "power cuts"], null],
    ],
    ["outlet", ["News &amp; Co", "Sun &amp; Sea", "a; b"], "category", ["News &amp; Co", "Sun &amp; Sea", "a; b"]],
    [
      "remark",
      ["unsure; ask", "odd; skip", "This one is hard to code at all"],
      "category",
      ["unsure; ask", "odd; skip", "This one is hard to code at all"],
    ],
    ["remark", ["This one is hard to code at all", "[deleted] and so on and so forth"], "text"],
    ["town", count(90, (at) => `Town ${at % 40}`), "category"],
    ["town", count(90, (at) => `Town ${at}`), "text"],
  ])("%s: %j is %s", async (name, cells, kind, values) => {
    const { own } = await imported({ "t.csv": tableOf(name, cells) });
    expect(own[name]![0]).toBe(kind);
    if (values) expect(own[name]![1]).toEqual(values);
  });

  test("is not a number where a comma could mean either thing", async () => {
    expect((await imported({ "t.csv": tableOf("n", ["1,234", "7"], ";") })).own.n).toEqual([
      "category",
      ["1,234", "7"],
    ]);
  });

  test("comes from the whole column, and the receipt names the cell that decided it", async () => {
    const cells = [...count(900, (at) => `${at}.5`), "error"];
    const { own, files } = await imported({ "t.csv": tableOf("score", cells) }, { chunkSize: 4000 });
    expect(own.score).toEqual(["text", cells]);
    expect(files[0]!.own_columns).toEqual([{ name: "score", kind: "text", note: '"error" is not a number' }]);
  });

  const valuesByKind = {
    number: fc.double({ min: -1e9, max: 1e9, noNaN: true }).map((value) => [`${value}`, value + 0]),
    flag: fc.boolean().map((value) => [value ? "True" : "False", value]),
    time: fc.integer({ min: 0, max: 4e12 }).map((value) => [new Date(value).toISOString(), value]),
    list: fc.array(fc.constantFrom("a", "b, c", "雨"), { minLength: 1 }).map((value) => [JSON.stringify(value), value]),
    category: fc.constantFrom("for", "against", "=1+1", "O'Neil").map((value) => [value, value]),
  };
  const columns = fc.oneof(
    ...Object.entries(valuesByKind).map(([kind, value]) =>
      fc.tuple(fc.constant(kind), value, fc.array(fc.oneof(value, fc.constantFrom(["", null], ["NA", null])))),
    ),
  );

  test("and its values are those that were written, however the file is chunked", async () => {
    await fc.assert(
      fc.asyncProperty(columns, fc.integer({ min: 10, max: 200 }), async ([kind, first, rest], chunkSize) => {
        const cells = [...rest, first];
        const file = tableOf(
          "mine",
          cells.map(([cell]) => cell as string),
        );
        const { own } = await imported({ "t.csv": file }, { chunkSize });
        expect(own).toEqual({ mine: [kind, cells.map(([, value]) => value)] });
      }),
      { seed: 17, numRuns: 30 },
    );
  });

  test("does not depend on chunking in any mixture of JSON values, keys and duplicates", async () => {
    const value = fc.constantFrom<unknown>(1, 0, 2.5, 1e30, "None", "a", true, null, ["x"], { b: 1 }, "2021-03-14");
    const added = fc.dictionary(fc.constantFrom("a", "a.b", " a", "z", "", "constructor"), value);
    await fc.assert(
      fc.asyncProperty(fc.array(fc.tuple(fc.nat(8), added), { minLength: 1 }), async (records) => {
        const lines = records.map(([id, keys]) => ({
          id_str: `${id + 1}`,
          text: "Rain",
          user: { screen_name: "a" },
          ...keys,
        }));
        const files = { "t.jsonl": lines.map((line) => JSON.stringify(line)).join("\n") };
        expect(await imported(files, { chunkSize: 60 })).toEqual(await imported(files));
      }),
      { seed: 17, numRuns: 20 },
    );
  });
});

test.each([
  ["API v1.1", (at: number) => ({ id_str: `${at + 1}`, text: "Rain", user: { screen_name: "a" }, favorited: false })],
  ["API v2", (at: number) => ({ id: `${at + 1}`, text: "Rain", public_metrics: {}, reply_settings: "everyone" })],
  ["JSON", (at: number) => ({ id: at + 1, text: "Rain" })],
])("a key that first appears late in %s is kept", async (format, record) => {
  const lines = count(400, (at) => JSON.stringify({ ...record(at), late: at === 399 ? 0.5 : undefined }));
  const { own, files } = await imported({ "t.jsonl": lines.join("\n") }, { chunkSize: 5000 });
  expect(files[0]!.format).toBe(format);
  expect(own).toEqual({ late: ["number", [...count(399, () => null), 0.5]] });
});

test("each post of a page keeps the keys that were added to it", async () => {
  const page = { data: [{ id: "1", text: "Rain", stance: "for" }, null, { id: "2", text: "Wind" }], meta: {} };
  const { own, files } = await imported({ "t.json": JSON.stringify(page) });
  expect(own).toEqual({ stance: ["category", ["for", null]] });
  expect(files[0]).toMatchObject({ read: 3, kept: 2, rejected: 1 });
});

describe("a column that repeats a mapped one", () => {
  const file = (last: string) =>
    csvLines([
      ["text", "label", "coder"],
      ...count(700, (at) => ["Rain", `c${at % 3}`, `c${at % 3}`]),
      ["Wind", "c0", last],
    ]);

  test("is left out", async () => {
    expect(await imported({ "t.csv": file("c0") })).toMatchObject({ leftOut: { "same as label": ["coder"] } });
  });

  test("is kept whole if it differs in one late row", async () => {
    const { own, files } = await imported({ "t.csv": file("c1") }, { chunkSize: 1000 });
    expect(own.coder).toEqual(["category", [...count(700, (at) => `c${at % 3}`), "c1"]]);
    expect(files[0]).toMatchObject({ read: 701, kept: 701, left_out_columns: [] });
  });
});

describe("a wide table", () => {
  const names = [
    ...count(100, (at) => `m${at}`),
    ...count(100, (at) => `e${at}`),
    ...count(98, (at) => `n/${at}`),
    "stance",
  ];
  const wide = csvLines([
    ["text", ...names],
    ...count(3, (row) => ["Rain", ...names.map((name) => (name[0] === "e" ? "" : row))]),
  ]);

  test("keeps columns up to the limits, those at the ends first, and names all others", async () => {
    const { own, leftOut } = await imported({ "t.csv": wide });
    expect(Object.keys(own)).toHaveLength(LIMITS.ownColumns + LIMITS.nestedOwnColumns);
    expect(Object.keys(own)).toEqual(expect.arrayContaining(["m0", "stance"]));
    expect(leftOut.empty).toHaveLength(100);
    expect([...Object.keys(own), ...Object.values(leftOut).flat()].sort()).toEqual(names.toSorted());
  });

  test("follows the user's choice of columns", async () => {
    const { own, leftOut } = await imported(
      { "t.csv": wide },
      {
        choices: {
          ownColumns: [
            ["m50", true],
            ["STANCE", false],
          ],
        },
      },
    );
    expect(own.m50).toEqual(["number", [0, 1, 2]]);
    expect(leftOut["not selected"]).toEqual(["stance"]);
  });

  test("leaves room for a joined file, but not for another file of tweets", async () => {
    const { own, files } = await imported({
      "a.csv": wide,
      "b.csv": "id,text,m0,extra\n5,Wind,9,x\n",
      "c.csv": "tweet_id,theme\n5,y\n",
    });
    expect([own.m0, own.theme?.[0]]).toEqual([["number", [0, 1, 2, 9]], "category"]);
    expect(files[1]!.left_out_columns).toEqual([{ name: "extra", reason: "over the limit of 64 own columns" }]);
  });
});

describe("a file joined by id", () => {
  const TWEETS = "id,text\n1,Rain\n2,Wind\n";

  test("of labels keeps its other columns, also in a row with no label", async () => {
    const { own, files } = await imported({ "t.csv": TWEETS, "l.csv": "tweet_id,label,sure\n1,wet,0.9\n2,,0.2\n" });
    expect(own).toEqual({ sure: ["number", [0.9, 0.2]] });
    expect(files[1]).toMatchObject({ holds: "labels", kept: 2, own_columns: [{ name: "sure" }] });
  });

  test("accounts for repeated, conflicting, empty and damaged rows", async () => {
    const codes =
      "tweet_id,stance,notes\n1,for,It is hard to tell from this\n2,for,\n2,for,\n2,against,\n3,,\n1.2E+18,for,\n";
    const { own, files } = await imported({ "t.csv": TWEETS, "c.csv": codes });
    expect(own.stance).toEqual(["category", ["for", "for"]]);
    expect(files[1]).toMatchObject({ holds: "columns", read: 6, kept: 2, duplicates: 1, skipped: 1, rejected: 2 });
  });

  test("says so if no id matches", async () => {
    const { own, files } = await imported({ "t.csv": TWEETS, "c.csv": "id,stance\n8,for\n" });
    expect([own, files[1]!.error]).toEqual([{}, expect.stringContaining("None of its ids")]);
  });

  test("is not a table of accounts that numbers its rows", async () => {
    const { own, files } = await imported({ "t.csv": TWEETS, "u.csv": "id,screen_name,age\n1,ana,30\n" });
    expect([own, files[1]!.holds]).toEqual([{}, "nothing"]);
  });
});
