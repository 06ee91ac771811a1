import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { gathered, inBlocks, memoryFile, planFiles, recordImport } from "../../../testing/import-files";
import { type Source, plainSource } from "../bytes";
import { createSourceFinder } from "../unpack";
import { tarMembers } from "./tar";

type Member = [name: string, content: Uint8Array];

function entry(name: string, content: Uint8Array, type = "0"): Buffer {
  const bytes = Buffer.alloc(512 + Math.ceil(content.length / 512) * 512);
  bytes.write(name, 0, 100);
  bytes.write(content.length.toString(8).padStart(11, "0"), 124);
  bytes.write(`        ${type}`, 148);
  bytes.write(`${bytes.reduce((sum, byte, at) => (at < 512 ? sum + byte : sum), 0).toString(8)}\0`, 148);
  bytes.set(content, 512);
  return bytes;
}

function tarOf(members: Member[]): Buffer {
  const entries = members.flatMap(([name, content]) => [
    ...(Buffer.byteLength(name) > 100 ? [entry("././@LongLink", Buffer.from(`${name}\0`), "L")] : []),
    entry(name, content),
  ]);
  return Buffer.concat([...entries, Buffer.alloc(1024)]);
}

/** A source that can only be read from its start, as if it were compressed. */
function streamed(bytes: Uint8Array, blockSize = 700, onOpen = () => {}): Source {
  return { name: "t", size: bytes.length, chosen: true, open: () => (onOpen(), inBlocks(bytes, blockSize)) };
}

const members = fc.array(
  fc.tuple(fc.stringMatching(/^[a-zé]{1,150}$/, { size: "max" }), fc.uint8Array({ maxLength: 1100, size: "max" })),
  { minLength: 1, maxLength: 5 },
);
const sourceOf = (bytes: Uint8Array, plain: boolean) => (plain ? plainSource(memoryFile("t", bytes)) : streamed(bytes));

test("members come back whole, in any order", async () => {
  await fc.assert(
    fc.asyncProperty(members, fc.boolean(), async (all, plain) => {
      const found = await tarMembers(sourceOf(tarOf(all), plain), 0);
      const read: string[] = [];
      for (const { name, open } of found.members.reverse()) read.unshift(`${name} ${await gathered(open())}`);
      expect(read).toEqual(all.map(([name, content]) => `${name} ${content}`));
      expect(found.error).toBeUndefined();
    }),
  );
});

test("a tar that is cut off before its end marker always says so", async () => {
  await fc.assert(
    fc.asyncProperty(members, fc.boolean(), fc.noBias(fc.nat()), async (all, plain, cut) => {
      const whole = tarOf(all);
      const { error } = await tarMembers(sourceOf(whole.subarray(0, cut % (whole.length - 512)), plain), 0).catch(
        ({ message }: Error) => ({ error: message }),
      );
      expect(error).toMatch("damaged or cut short");
    }),
  );
});

test("a stream too long to remember is opened once a pass, though each member is read twice", async () => {
  const all = Array.from({ length: 400 }, (_, at): Member => [`m${at}`, Buffer.alloc(100_000, at % 256)]);
  let passes = 0;
  const found = await tarMembers(
    streamed(tarOf(all), 1 << 16, () => passes++),
    0,
  );
  for (const [at, { open }] of found.members.entries()) {
    await gathered(open());
    expect(Buffer.compare(await gathered(open()), all[at]![1])).toBe(0);
  }
  expect(passes).toBe(2);
});

test("neither an import nor a Spark task reads a compressed tar again for each member", async () => {
  const all = Array.from({ length: 100 }, (_, at): Member => [`${at}.csv`, Buffer.from(`id,text\n${at + 1},Rain\n`)]);
  const file = memoryFile("t", gzipSync(tarOf(all)));
  let reads = 0;
  const counted = { ...file, read: (start: number, end: number) => (reads++, file.read(start, end)) };
  const plans = await planFiles([counted]);
  expect((await recordImport(plans)).receipt.kept).toBe(100);
  const find = createSourceFinder(counted);
  for (const [at, { source }] of plans.entries())
    expect(Buffer.from(await gathered(((await find(source!.origin!.route)) as Source).open()))).toEqual(all[at]![1]);
  expect(reads).toBeLessThan(10);
});
