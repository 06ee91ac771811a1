import { InputError, messageOf } from "../../tweet/input-error";
import { communityArchiveParts } from "../formats/x/community-archive";
import { withoutPrivateParts } from "../formats/x-archive";
import { LIMITS, megabytes } from "../limits";
import { type InputFile, type Source, headOf, readBlocks, startsWith } from "./bytes";
import { decompressed } from "./compression/compression";

/** A source, or the name of one and why it cannot be read. */
export type Unpacked = Source | { name: string; error: string };

/** Files that people may take for data, by their first bytes. */
const UNREADABLE: [magic: string, at: number, error: string][] = [
  ["\xd0\xcf\x11\xe0", 0, "It is an old or password-protected Office file. Save it as .xlsx or CSV."],
  ["ustar", 257, "It is a tar archive. Unpack it, and give the folder."],
  ["7z\xbc\xaf", 0, "It is a 7z archive. Unpack it first."],
  ["Rar!\x1a", 0, "It is a RAR archive. Unpack it first."],
  ["\xfd7zXZ", 0, "It is compressed with xz. Unpack it first."],
  ["\x28\xb5\x2f\xfd", 0, "It is compressed with Zstandard. Unpack it first."],
  ["%PDF-", 0, "It is a PDF document, not a file of tweets."],
  ["DUCK@", 8, "It is a DuckDB file. A dataset opens on its own, not as part of an import."],
  ["version https://git-lfs", 0, "It is a Git LFS pointer, not the file itself. Fetch it with `git lfs pull`."],
];

/** What operating systems and editors leave in folders and zips. */
const SYSTEM_FILES = /(^|\/)(\.[^/.][^/]*|__MACOSX|Thumbs\.db|desktop\.ini|~\$[^/]*)(\/|$)/;

let held: { source: Source; bytes: Promise<Uint8Array> } | undefined;

/** Zip and Parquet are read from their end, so one that is itself packed is unpacked into memory, one at a time. */
async function heldFile(source: Source): Promise<InputFile> {
  const bytes = (): Promise<Uint8Array> => {
    if (held?.source !== source) held = { source, bytes: headOf(source.open(), LIMITS.held + 1) };
    return held.bytes;
  };
  const size = (await bytes()).length;
  if (size > LIMITS.held)
    throw new InputError(`It is over ${megabytes(LIMITS.held)} and packed twice. Unpack it first.`);
  return { ...source, size, read: async (start, end) => (await bytes()).slice(start, end) };
}

async function unpackZip(file: InputFile, depth: number): Promise<Unpacked[]> {
  const entries = await (await import("./zip")).zipEntries(file);
  if (entries.some(({ name }) => name === "xl/workbook.xml")) {
    return (await import("./xlsx")).sheetsOf(file.name, entries, file.chosen);
  }
  if (entries.some(({ name }) => name === "[Content_Types].xml" || name === "mimetype")) {
    throw new InputError("It is an office document, but not an Excel workbook. Save it as .xlsx or CSV.");
  }
  if (depth >= 2) throw new InputError("It is a zip inside a zip inside a zip. Unpack it first.");
  const inside = entries.filter(({ name }) => !SYSTEM_FILES.test(name));
  if (inside.length === 0) throw new InputError("The zip is empty.");
  const named = inside.map((entry) => ({ ...entry, name: `${file.name}/${entry.name}` }));
  return unpackEach(named, (entry) => unpackSource(entry, null, depth + 1));
}

async function unpackSource(packed: Source, file: InputFile | null, depth: number): Promise<Unpacked[]> {
  const { source, head } = await decompressed(packed);
  const seekable = async (): Promise<InputFile> => (file && source === packed ? file : heldFile(source));
  if (startsWith(head, "PK\x03\x04") || startsWith(head, "PK\x05\x06")) return unpackZip(await seekable(), depth);
  if (startsWith(head, "PAR1\x15")) return [(await import("./parquet")).parquetSource(await seekable())];
  const known = UNREADABLE.find(([magic, at]) => startsWith(head, magic, at));
  if (known) throw new InputError(known[2]);
  return (await communityArchiveParts(source, head)) ?? [source];
}

async function unpackEach<T extends { name: string; chosen: boolean }>(
  all: T[],
  unpackOne: (one: T) => Promise<Unpacked[]>,
): Promise<Unpacked[]> {
  const found: Unpacked[] = [];
  for (const one of withoutPrivateParts(all)) {
    found.push(...(await unpackOne(one).catch((error: unknown) => [{ name: one.name, error: messageOf(error) }])));
  }
  return found;
}

export function plainSource(file: InputFile): Source {
  return { ...file, plain: file, open: (onRead) => readBlocks(file, onRead) };
}

/** Finds the streams of text in files, by what the files hold and never by their extensions. */
export function unpack(files: readonly InputFile[]): Promise<Unpacked[]> {
  return unpackEach(
    files.filter(({ name, chosen }) => chosen || !SYSTEM_FILES.test(name)),
    async (file) =>
      (await unpackSource(plainSource(file), file, 0)).map((one, index) => ({ ...one, origin: { file, index } })),
  );
}
