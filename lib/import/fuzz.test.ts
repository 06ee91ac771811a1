import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fixtureFiles, memoryFile, planFiles, recordImport } from "../testing/import-files";
import { InputError } from "../tweet/input-error";
import type { InputFile } from "./containers/bytes";

const FIXTURES = fileURLToPath(new URL("fixtures", import.meta.url));
const FOLDERS = readdirSync(FIXTURES).map((name) => fixtureFiles(join(FIXTURES, name)));
const SEEDS = FOLDERS.flat();
const INSERTS = [..."\"',;\t\n\r\\{}[]:#@\0é", "", "null", "1e999", "99999999999999999999", "\\ud800", "__proto__"];
const JSON_VALUES = ["null", "0", "-1", "1e30", '""', "[]", "[null]", "{}", "true", '{"$date":{}}'];

/** Replaces up to `length` bytes at some place. */
const splices = fc.record({
  at: fc.noBias(fc.nat()),
  length: fc.oneof(fc.nat(2), fc.nat(400)),
  insert: fc.oneof(fc.constantFrom(...INSERTS), fc.uint8Array({ maxLength: 3 })),
});
const seeds = fc.noBias(fc.nat(SEEDS.length - 1)).map((index) => SEEDS[index]!);

/** Imports a fixture with other bytes in one of its files. The rest go along, since files may be linked. */
async function expectAccountedFor(seed: InputFile, bytes: Uint8Array) {
  const folder = FOLDERS.find((files) => files.includes(seed))!;
  try {
    const plans = await planFiles(folder.map((file) => (file === seed ? memoryFile(file.name, bytes) : file)));
    // Planning turns any exception into the file's error, so a slip of ours would show there.
    expect(plans.map(({ error }) => error).join()).not.toMatch(/^[^(]*(Cannot read|is not a function|not iterable)/);
    const { receipt, columns } = await recordImport(plans);
    expect(receipt.read).toBe(receipt.kept + receipt.duplicates + receipt.skipped + receipt.rejected);
    expect((columns["tweet_fields.number"] ?? []).filter((number) => Math.abs(Number(number)) === Infinity)).toEqual(
      [],
    );
    expect(columns["tweets.tweet_key"]).toHaveLength(receipt.kept);
    expect(columns["rejected_rows.line"] ?? []).toHaveLength(
      receipt.files.reduce((sum, file) => sum + file.rejected, 0),
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

test("a file with damaged bytes gives a receipt that adds up, or an input error", async () => {
  await fc.assert(
    fc.asyncProperty(seeds, fc.array(splices, { minLength: 1, maxLength: 4 }), async (file, edits) => {
      let bytes = await file.read(0, file.size);
      for (const { at, length, insert } of edits) {
        const start = at % (bytes.length + 1);
        bytes = Buffer.concat([bytes.subarray(0, start), Buffer.from(insert), bytes.subarray(start + length)]);
      }
      await expectAccountedFor(file, bytes);
    }),
  );
});

test("so does a container with bytes overwritten or its end cut off", async () => {
  const containers = fc.noBias(
    fc.constantFrom(...SEEDS.filter(({ name }) => /\.(zst|xz|tar|db|zip|parquet)\b/.test(name))),
  );
  const writes = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(255)), { maxLength: 8 });
  await fc.assert(
    fc.asyncProperty(containers, writes, fc.oneof(fc.constant(0), fc.nat(2000)), async (file, list, cut) => {
      const bytes = await file.read(0, file.size);
      // Most of a tar or a database is padding, so only the other bytes are changed.
      const places = [...bytes.keys()].filter((at) => bytes[at] !== 0);
      for (const [at, byte] of list) bytes[places[at % places.length]!] = byte;
      await expectAccountedFor(file, bytes.subarray(0, bytes.length - (cut % bytes.length)));
    }),
  );
});

test("so does JSON with values of the wrong type", async () => {
  const json = seeds.filter(({ name }) => /\.(nd)?js/.test(name));
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.constantFrom(...JSON_VALUES)), { minLength: 1 });
  await fc.assert(
    fc.asyncProperty(json, edits, async (file, list) => {
      let text = new TextDecoder().decode(await file.read(0, file.size));
      for (const [at, value] of list) {
        // The old value moves to a key that nothing reads.
        const parts = text.split('": ');
        parts[at % parts.length] += `": ${value}, "was`;
        text = parts.join('": ');
      }
      await expectAccountedFor(file, Buffer.from(text));
    }),
  );
});
