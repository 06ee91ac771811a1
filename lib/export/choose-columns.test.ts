import { beforeAll, expect, test } from "vitest";
import type { Engine } from "../engine/engine";
import { openNative } from "../engine/native";
import { NO_FILTER } from "../query/filter/filter";
import { select } from "../query/select";
import { engineOf } from "../testing/engines";
import { listExportableFields } from "./choose-columns";
import { type ExportOrder, exportTweets } from "./export-tweets";

const FILE = `id,screen_name,name,user_location,text,likes,stance,email
101,ana_private,Ana Secret,Hidden Town,@ben_private stay dry #flood,5,for,ana@secret.example
102,ben_private,Ben Secret,Hidden Town,thanks for the warning,0,against,ben@secret.example`;

let engine: Engine;
beforeAll(async () => {
  engine = await engineOf(await openNative(), [{ name: "t.csv", text: FILE }]);
});

async function write(order: Partial<ExportOrder>): Promise<string> {
  const selection = await select(engine, NO_FILTER);
  let text = "";
  await exportTweets(
    { format: "csv", ...order },
    { read: (reader) => reader(selection), write: (piece) => void (text += piece), onProgress() {} },
  );
  return text;
}

test("an export has the chosen columns in their order, named by field or by header", async () => {
  expect(
    (await write({ columns: ["stance", "text", "like_count", "hashtag", "author", "likes"] })).split("\r\n", 2),
  ).toEqual([
    "\ufeffstance,text,like_count,hashtags,screen_name",
    "for,'@ben_private stay dry #flood,5,flood,ana_private",
  ]);
  expect(await write({ format: "jsonl", columns: ["id"] })).toBe('{"id":"101"}\n{"id":"102"}\n');
  await expect(write({ columns: ["stanse"] })).rejects.toThrow('Did you mean "stance"?');
  await expect(write({ columns: ["word"] })).rejects.toThrow('no column for "word"');
  await expect(write({ format: "txt", columns: ["id"] })).rejects.toThrow("no columns to choose");
});

test("choosing a column does not bring it into a pseudonymised export", async () => {
  for (const name of ["id", "name", "user_display_name", "location", "email"])
    await expect(write({ key: "k", columns: [name] })).rejects.toThrow("may identify people");
  await expect(write({ key: "k", columns: ["account"] })).rejects.toThrow("no field");

  const columns = listExportableFields(engine.facts, new Set(["stance"])).map(({ name }) => name);
  const text = await write({ key: "k", include: ["stance"], columns });
  expect(text).toContain("against");
  expect(text).not.toMatch(/private|secret|hidden|\b101\b/i);
});
