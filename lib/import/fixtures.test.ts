// Each folder of fixtures/ is one case: invented input files, and an expected.json that says what they must give.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { fixtureFiles, importFiles, ownColumnsOf, planFiles, recordImport, tweetsOf } from "../testing/import-files";
import type { Choices } from "./planning/plan";

/** Objects need only match in the keys that they give; lists must match in length. */
interface Expected {
  choices?: Choices;
  /** A pattern for the error, if nothing may be imported. */
  refusal?: string;
  /** The format of the first file of tweets. */
  format?: string;
  receipt?: object;
  /** Patterns that the receipt's notes, reasons or errors must match. */
  says?: string[];
  rejectedLines?: number[];
  /** Texts that must be nowhere in the dataset. */
  absent?: string[];
  tweets: object[];
  /** Each own column's kind and values. */
  own?: object;
}

const FIXTURES = fileURLToPath(new URL("fixtures", import.meta.url));

test.each(readdirSync(FIXTURES))("%s", async (name) => {
  const expected: Expected = JSON.parse(readFileSync(join(FIXTURES, name, "expected.json"), "utf8"));
  const files = fixtureFiles(join(FIXTURES, name));
  const { choices, refusal } = expected;
  if (refusal) {
    const error = { name: "InputError", message: expect.stringMatching(refusal) };
    return expect(importFiles(files, { choices })).rejects.toMatchObject(error);
  }

  const { database, receipt } = await importFiles(files, { choices });
  const own = await ownColumnsOf(database);
  const tweets = await tweetsOf(database).finally(() => database.close());
  expect(tweets).toMatchObject(expected.tweets);
  if (expected.own) expect(own).toEqual(expected.own);
  expect(receipt).toMatchObject({ kept: tweets.length, duplicates: 0, skipped: 0, rejected: 0, ...expected.receipt });
  for (const file of receipt.files) expect(file.read).toBe(file.kept + file.duplicates + file.skipped + file.rejected);
  if (expected.format) expect(receipt.files.find(({ holds }) => holds === "tweets")!.format).toBe(expected.format);
  for (const pattern of expected.says ?? []) expect(JSON.stringify(receipt)).toMatch(new RegExp(pattern));

  const plans = await planFiles(files, choices);
  const whole = await recordImport(plans);
  if (expected.rejectedLines) expect(whole.columns["rejected_rows.line"]).toEqual(expected.rejectedLines);
  for (const secret of expected.absent ?? []) expect(JSON.stringify([whole, plans])).not.toContain(secret);
  expect((await recordImport(plans, { chunkSize: 40, blockSize: 7 })).receipt).toEqual(receipt);
});
