// How a file is cut into blocks and chunks must leave no trace in the dataset or its receipt.
import fc from "fast-check";
import { expect, test } from "vitest";
import { memoryFile, planFiles, recordImport } from "../testing/import-files";

const TIME = "2020-04-05 10:20:30";
const TABLE = [
  "Title",
  "id,date,text,likes",
  `101,${TIME},"é 雨 🌧, ""a""\n#b\n\n@c",1`,
  `102,${TIME},Rain, wind,2`,
  "junk",
  `103,${TIME},Two\nlines,3`,
  `104,${TIME},"Open,4`,
  `101,${TIME},Again,5`,
  `105,${TIME},Fine #B,6`,
  `106,${TIME},"Cut of`,
].join("\r\n");
const status = (id: number, text: string) => ({ id_str: `${id}`, text, user: { screen_name: `u${id % 2}` } });
const RECORDS = [status(1, 'é 雨 🌧 "a" \\ #b'), status(2, "}],{\n@c"), { limit: {} }, status(1, "Again")];
const LINES = RECORDS.map((record) => JSON.stringify(record)).join('\n{"id_str":"9","te\n');
const DOCUMENT = JSON.stringify({ statuses: [...RECORDS, null] }, null, 1).replace('"u0"', '"u0');

const ENCODINGS = {
  "UTF-8": (text: string) => Buffer.from(`\ufeff${text}`),
  "UTF-16": (text: string) => Buffer.from(`\ufeff${text}`, "utf16le"),
};
const FILES = [
  { name: "a table", text: TABLE, receipt: { kept: 6, duplicates: 1, rejected: 1, repaired: 3, truncated: 1 } },
  { name: "JSON Lines", text: LINES, receipt: { kept: 2, duplicates: 1, skipped: 1, rejected: 3 } },
  { name: "a JSON document", text: DOCUMENT, receipt: { kept: 1, duplicates: 1, skipped: 1, rejected: 2 } },
];

/** Text is quicker to compare than objects. Which table was written to first is no part of the result. */
const spelled = ({ receipt, columns }: Awaited<ReturnType<typeof recordImport>>) =>
  JSON.stringify([receipt, Object.entries(columns).sort(([a], [b]) => (a < b ? -1 : 1))]);

for (const [encoding, encode] of Object.entries(ENCODINGS)) {
  test.each(FILES)(`$name in ${encoding}, at every chunk size and block boundary`, async ({ text, receipt }) => {
    const bytes = encode(text);
    const plans = await planFiles([memoryFile("t", bytes)]);
    const whole = await recordImport(plans);
    expect(whole.receipt).toMatchObject(receipt);
    const wanted = spelled(whole);
    // Blocks of one byte put a boundary at every place. Larger ones vary what is held when a cut is made.
    for (let size = 1; size <= Buffer.byteLength(text); size++) {
      for (const blockSize of size <= 16 ? [1, size + 1] : [1]) {
        const split = await recordImport(plans, { chunkSize: size, blockSize });
        expect(spelled(split), `chunks of ${size}, blocks of ${blockSize}`).toBe(wanted);
      }
    }
  });
}

test("any broken table gives the same at any split", async () => {
  const layouts = fc.constantFrom(
    `id,date,text,likes\n1,${TIME},Rain,2\n`,
    `id,date,text\n1,${TIME},Rain\n`,
    'text,label\n"Rain, wind",wet\n',
    "text\nRain\n",
  );
  const piece = fc.constantFrom(...'""",,\n\n\r\ufeff7é🌧', "rain", `\n2,${TIME},`, ",3\n");
  const body = fc.string({ unit: piece, maxLength: 60, size: "max" });
  const size = fc.integer({ min: 1, max: 80 });
  await fc.assert(
    fc.asyncProperty(layouts, body, size, size, async (head, rest, chunkSize, blockSize) => {
      // The plan is that of the valid head, so that every body is read as a table.
      const [plan] = await planFiles([memoryFile("t", head)]);
      const open = async function* () {
        yield new TextEncoder().encode(head + rest);
      };
      const plans = [{ ...plan!, source: { ...plan!.source!, open } }];
      expect(await recordImport(plans, { chunkSize, blockSize })).toEqual(await recordImport(plans));
    }),
  );
});
