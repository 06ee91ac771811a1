// Lists a tar's members by their offsets. The libraries pass through every byte, and cannot return to a member.
import { InputError, messageOf } from "../../../tweet/input-error";
import { LIMITS } from "../../limits";
import { type Source, concat, plainSource, sliceOf, startsWith } from "../bytes";
import { decodeText } from "../encoding";
import { type RangeReader, rangeReader } from "../random-access";

const BLOCK = 512;
/** Writers pad an archive with zeros to a multiple of this. */
const RECORD = 20 * BLOCK;

interface Member {
  name: string;
  start: number;
  size: number;
  sparse: boolean;
}

const damaged = (): InputError => new InputError("The tar archive is damaged or cut short.");

function textAt(bytes: Uint8Array, at: number, length: number): string {
  const field = bytes.subarray(at, at + length);
  return decodeText(field.includes(0) ? field.subarray(0, field.indexOf(0)) : field);
}

/** A number in octal or, as GNU tar writes sizes from 8 GB, in base 256. NaN if it is neither. */
function numberAt(header: Uint8Array, at: number, length: number): number {
  if (header[at] === 0x80) return header.subarray(at + 1, at + length).reduce((sum, byte) => sum * 256 + byte, 0);
  return Number(`0o0${textAt(header, at, length).trim()}`);
}

/** Whether these bytes start with a member's header. The oldest tars have no signature, so the checksum decides. */
export function isTarHeader(bytes: Uint8Array): boolean {
  if (bytes.length < BLOCK || !bytes.subarray(0, BLOCK).includes(0)) return false;
  const sum = bytes.subarray(0, BLOCK).reduce((total, byte, at) => total + (at >= 148 && at < 156 ? 32 : byte), 0);
  return sum === numberAt(bytes, 148, 8);
}

/** The records of a pax header. Each is `LENGTH key=value\n`, where the length counts the whole record's bytes. */
function readPax(bytes: Uint8Array): [key: string, value: string][] {
  const records: [string, string][] = [];
  for (let at = 0; at < bytes.length && bytes[at] !== 0;) {
    const length = parseInt(textAt(bytes, at, 12), 10);
    const record = length > 0 && /^\d+ ([^=]*)=([^]*)\n$/.exec(decodeText(bytes.subarray(at, at + length)));
    if (!record) throw damaged();
    records.push([record[1]!, record[2]!]);
    at += length;
  }
  return records;
}

async function readRange(read: RangeReader, start: number, length: number): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  for await (const part of read(start, start + length)) parts.push(part);
  return concat(parts);
}

/** Where the first block that is not all zeros starts, or null if there is none. */
async function skipZeros(read: RangeReader, start: number): Promise<number | null> {
  for (let at = start; ; at += RECORD) {
    const bytes = await readRange(read, at, RECORD);
    const found = bytes.findIndex((byte) => byte !== 0);
    if (found >= 0) return at + found - (found % BLOCK);
    if (bytes.length < RECORD) return null;
  }
}

function nameIn(header: Uint8Array): string {
  const prefix = startsWith(header, "ustar\0", 257) ? textAt(header, 345, 155) : "";
  return (prefix && `${prefix}/`) + textAt(header, 0, 100);
}

async function* listMembers(read: RangeReader): AsyncGenerator<Member> {
  let extended = new Map<string, string>();
  for (let at: number | null = 0; at !== null;) {
    const header = await readRange(read, at, BLOCK);
    if (header.length === BLOCK && header.every((byte) => byte === 0)) {
      // Reading on past the end marker finds archives that were joined, and checks the compression's checksum.
      at = await skipZeros(read, at);
      continue;
    }
    if (!isTarHeader(header)) throw damaged();
    const type = textAt(header, 156, 1);
    const describesNext = /[xXgLK]/.test(type);
    const size = !describesNext && extended.has("size") ? Number(extended.get("size")) : numberAt(header, 124, 12);
    if (!Number.isSafeInteger(size) || size < 0 || (describesNext && size > LIMITS.cell)) throw damaged();
    const start: number = at + BLOCK;
    // Links, devices and folders have no content, whatever size they state.
    at = start + (/[1-6]/.test(type) ? 0 : Math.ceil(size / BLOCK) * BLOCK);

    if (type === "L") extended.set("path", textAt(await readRange(read, start, size), 0, size));
    else if (/x/i.test(type)) extended = new Map([...extended, ...readPax(await readRange(read, start, size))]);
    if (describesNext) continue;
    const name = (extended.get("GNU.sparse.name") ?? extended.get("path") ?? nameIn(header)).replace(/^(\.?\/)+/, "");
    const sparse = type === "S" || [...extended.keys()].some((key) => key.startsWith("GNU.sparse."));
    if (/^[07S]?$/.test(type) && !name.endsWith("/")) yield { name, start, size, sparse };
    extended = new Map();
  }
}

/** `scale` is the archive's share of the progress bar for each of its bytes. */
function memberSource(tar: Source, read: RangeReader, { name, start, size, sparse }: Member, scale: number): Source {
  const end = start + size;
  if (tar.plain && end <= tar.plain.size && !sparse)
    return plainSource({ ...sliceOf(tar.plain, start, end), name, chosen: false });
  return {
    name,
    size: size * scale,
    chosen: false,
    async *open(onRead) {
      if (sparse) throw new InputError("It is stored as a sparse file. Unpack the archive first: tar -xf FILE");
      let given = 0;
      for await (const bytes of read(start, end)) {
        given += bytes.length;
        onRead?.(bytes.length * scale);
        yield bytes;
      }
      if (given < size) throw damaged();
    },
  };
}

/** The files in a tar, named by their paths inside it. If it is damaged, these are the ones before the damage. */
export async function tarMembers(tar: Source, depth: number): Promise<{ members: Source[]; error?: string }> {
  const read = rangeReader(tar, depth);
  const found: Member[] = [];
  let error: string | undefined;
  try {
    for await (const member of listMembers(read)) found.push(member);
  } catch (cause) {
    if (found.length === 0) throw cause;
    error = `${messageOf(cause)} Any files in it after ${found.at(-1)!.name} were not read.`;
  }
  const scale = tar.plain ? 1 : tar.size / found.reduce((sum, { size }) => sum + size, 1);
  return { members: found.map((member) => memberSource(tar, read, member, scale)), error };
}
