import { expect, test } from "vitest";
import { receiptText } from "../cli/receipt-text";
import { memoryFile, planFiles, recordImport } from "../testing/import-files";
import type { Choices } from "./planning/plan";

const receiptOf = async (content: string, choices?: Choices) =>
  (await recordImport(await planFiles([memoryFile("t.csv", content)], choices))).receipt;
const table = (header: string, row: (at: number) => string) =>
  [header, ...Array.from({ length: 100 }, (_, at) => row(at))].join("\n");

test.each<[string, string, string, Choices?]>([
  ["no times", table("text,seen", (at) => `Rain ${at},2025-03-04 09:${10 + (at % 50)}`), "--map time=seen"],
  ["no authors", table("text,who's there", (at) => `Rain ${at},walker_${at}`), `--map 'author=who'\\''s there'`],
  ["markup", table("text", (at) => (at < 3 ? `Rain<br>wind ${at}` : `Rain ${at}`)), "--html"],
  [
    "different texts under one id",
    table("page,text", (at) => `${at % 4},Rain ${at}`),
    "--map id= --map url=",
    { fields: { id: "page" } },
  ],
])("%s: the receipt warns, and its fix ends the warning", async (_, content, flags, choices) => {
  const receipt = await receiptOf(content, choices);
  const { warnings } = receipt.files[0]!;
  expect(warnings).toHaveLength(1);
  expect(receiptText(receipt)).toContain(`Warning: ${warnings[0]!.message} Fix: ${flags}`);
  const fixed = await receiptOf(content, warnings[0]!.fix as Choices);
  expect(fixed).toMatchObject({ kept: 100, files: [{ warnings: [] }] });
});

test("a column that is named as the time but holds no dates is quoted", async () => {
  const { files } = await receiptOf("text,published\nRain,3 hours ago\n");
  expect(files[0]!.warnings).toEqual([{ message: expect.stringContaining('such as "3 hours ago"'), choose: "time" }]);
});

test("the plain receipt gives the fields with their columns, what is missing, and the first tweets", async () => {
  const text = receiptText(await receiptOf("Posted,Handle,Body,stance,blank\n2025-03-04T09:00:00Z,ana,Rain,pro,\n"));
  expect(text.split("\n").slice(3)).toEqual([
    "  Fields found: Text (Body), Time (Posted), Author's handle (Handle)",
    "  Not found: ids, marks of replies and quotes, likes, languages",
    "  Own columns kept: stance (category)",
    "  Left out, empty: blank",
    "  First tweets:",
    '    2025-03-04 09:00 UTC | @ana | "Rain"',
  ]);
});
