import { InputError, messageOf } from "../../tweet/input-error";
import { communityArchiveParts } from "../formats/x/community-archive";
import { withoutPrivateParts } from "../formats/x-archive";
import { isTarHeader, tarMembers } from "./archives/tar";
import { type InputFile, type Source, type Unpacked, headOf, plainSource, startsWith } from "./bytes";
import { decompressed } from "./compression/compression";
import { seekableFile } from "./random-access";
import { refusalOf } from "./refusals";

/** A file that was given, or a member of an archive. */
interface Entry {
  source: Source;
  /** The files that SQLite keeps beside a database, by their suffixes. */
  logs: Map<string, Source>;
}

/** What an entry holds: streams of text or, if it is an archive, further entries. */
type Contents = { texts: Unpacked[] } | { entries: Entry[]; error?: string };

/** What operating systems and editors leave in folders and archives. */
const SYSTEM_FILES = /(^|\/)(\.[^/.][^/]*|__MACOSX|Thumbs\.db|desktop\.ini|~\$[^/]*)(\/|$)/;
const SQLITE = "SQLite format 3\0";
const MAX_ARCHIVE_DEPTH = 2;

async function isDatabase(source: Source): Promise<boolean> {
  return startsWith(await headOf(source.open(), SQLITE.length).catch(() => new Uint8Array(0)), SQLITE);
}

/** The files of a folder or an archive that are to be opened. */
async function entriesOf(all: readonly Source[]): Promise<Entry[]> {
  const wanted = withoutPrivateParts(all.filter(({ name, chosen }) => chosen || !SYSTEM_FILES.test(name)));
  const entries = wanted.map((source): Entry => ({ source, logs: new Map() }));
  const byName = new Map(entries.map((entry) => [entry.source.name, entry]));
  const kept: Entry[] = [];
  for (const entry of entries) {
    const [, name = "", suffix = ""] = /^(.+)(-wal|-shm|-journal)$/.exec(entry.source.name) ?? [];
    const database = byName.get(name);
    if (database && (await isDatabase(database.source))) database.logs.set(suffix, entry.source);
    else kept.push(entry);
  }
  return kept;
}

async function archiveContents(name: string, members: readonly Source[], error?: string): Promise<Contents> {
  const entries = await entriesOf(members.map((member) => ({ ...member, name: `${name}/${member.name}` })));
  if (entries.length === 0) throw new InputError(error ?? "The archive is empty.");
  return { entries, error };
}

function checkDepth(depth: number): void {
  if (depth >= MAX_ARCHIVE_DEPTH)
    throw new InputError("It is an archive inside an archive inside an archive. Unpack it first.");
}

async function zipContents(source: Source, depth: number): Promise<Contents> {
  const members = await (await import("./archives/zip")).zipEntries(await seekableFile(source, depth));
  if (members.some(({ name }) => name === "xl/workbook.xml")) {
    return { texts: await (await import("./tables/xlsx")).sheetsOf(source.name, members, source.chosen) };
  }
  if (members.some(({ name }) => name === "[Content_Types].xml" || name === "mimetype")) {
    throw new InputError("It is an office document, but not an Excel workbook. Save it as .xlsx or CSV.");
  }
  checkDepth(depth);
  return archiveContents(source.name, members);
}

async function databaseContents(source: Source, { logs }: Entry, depth: number): Promise<Contents> {
  const file = await seekableFile(source, depth);
  const findLog = async (suffix: string): Promise<InputFile | null | undefined> => {
    const given = logs.get(suffix);
    // A packed log is held at the next depth, so that it is in memory together with its database.
    return file.beside ? file.beside(suffix) : given && seekableFile(given, depth + 1);
  };
  const { tablesOf } = await import("./tables/sqlite");
  return { texts: await tablesOf({ file, journal: await findLog("-journal"), wal: await findLog("-wal") }, source) };
}

async function contentsOf(entry: Entry, depth: number): Promise<Contents> {
  const { source, head } = await decompressed(entry.source);
  if (startsWith(head, "PK\x03\x04") || startsWith(head, "PK\x05\x06")) return zipContents(source, depth);
  if (startsWith(head, SQLITE)) return databaseContents(source, entry, depth);
  if (startsWith(head, "PAR1\x15"))
    return { texts: [(await import("./tables/parquet")).parquetSource(await seekableFile(source, depth))] };
  if (isTarHeader(head)) {
    checkDepth(depth);
    const { members, error } = await tarMembers(source, depth);
    return archiveContents(source.name, members, error);
  }
  const refusal = refusalOf(head);
  if (refusal) throw new InputError(refusal);
  return { texts: (await communityArchiveParts(source, head)) ?? [source] };
}

async function* unpackEntry(entry: Entry, file: InputFile, route: number[]): AsyncGenerator<Unpacked> {
  const { name } = entry.source;
  const contents = await contentsOf(entry, route.length).catch((error: unknown): Contents => ({
    entries: [],
    error: messageOf(error),
  }));
  if ("texts" in contents)
    return yield* contents.texts.map((text, index) => ({ ...text, origin: { file, route: [...route, index] } }));
  for (const [index, inner] of contents.entries.entries()) yield* unpackEntry(inner, file, [...route, index]);
  if (contents.error) yield { name, error: contents.error };
}

/**
 * Finds the streams of text in files, by what the files hold and never by their extensions. It gives each as soon as it
 * is found, while its container is still open.
 */
export async function* unpack(files: readonly InputFile[]): AsyncGenerator<Unpacked> {
  for (const entry of await entriesOf(files.map(plainSource))) yield* unpackEntry(entry, entry.source.plain!, []);
}

export type SourceFinder = (route: readonly number[]) => Promise<Unpacked | undefined>;

/** Gives a function that finds a source of a file again by its route. Each container on the way is listed only once. */
export function createSourceFinder(file: InputFile): SourceFinder {
  const root: Entry = { source: plainSource(file), logs: new Map() };
  const opened = new Map<Entry, Contents>();
  return async (route) => {
    let entry: Entry | undefined = root;
    for (const [depth, index] of route.entries()) {
      if (!entry) break;
      const contents: Contents = opened.get(entry) ?? (await contentsOf(entry, depth));
      opened.set(entry, contents);
      if ("texts" in contents) return contents.texts[index];
      entry = contents.entries[index];
    }
    return undefined;
  };
}
