// community-archive.org publishes an X archive as one JSON object, with a key for each of the archive's files.
import { type ByteStream, type Source, headOf } from "../../containers/bytes";
import { decodeText } from "../../containers/encoding";

const FIRST_KEY = /^\s*\{\s*"(?:upload-options|account|profile|(?:community-|note-)?tweets?|like|follower|following)"/;
const SIGNATURE =
  /"upload-options"\s*:|"(account|profile|tweet|like|follower|following)s?"\s*:\s*\[\s*\{\s*"\1"\s*:\s*\{/;
/** Likes, followers and the rest are not the owner's tweets, and are never parsed. */
const WANTED = ["account", "tweets", "community-tweet", "note-tweet"];
const MAX_KEY_LENGTH = 20;
const QUOTE = 34;
const BACKSLASH = 92;
const HEAD = 4096;

type Range = [start: number, end: number];

/** Where each list or object that is a value of the top-level object lies. One that is cut off runs to the end. */
async function findValues(stream: ByteStream): Promise<Map<string, Range>> {
  const values = new Map<string, Range>();
  let offset = 0;
  let depth = 0;
  let key = "";
  let inString = false;
  let escaped = false;
  for await (const bytes of stream) {
    for (let at = 0; at < bytes.length; at++) {
      const byte = bytes[at]!;
      if (inString) {
        inString = escaped || byte !== QUOTE;
        escaped = !escaped && byte === BACKSLASH;
        if (depth === 1 && inString && key.length < MAX_KEY_LENGTH) key += String.fromCharCode(byte);
      } else if (byte === QUOTE) {
        inString = true;
        if (depth === 1) key = "";
      } else if ((byte | 32) === 123 && depth++ === 1) values.set(key, [offset + at, Infinity]);
      else if ((byte | 32) === 125 && --depth === 1 && values.has(key)) values.get(key)![1] = offset + at + 1;
    }
    offset += bytes.length;
  }
  for (const range of values.values()) range[1] = Math.min(range[1], offset);
  return values;
}

/** One value of the object, as the file that X's own archive has for it. */
function partOf(source: Source, key: string, [start, end]: Range, total: number): Source {
  return {
    name: `${source.name}/${key}`,
    size: (source.size * (end - start)) / total,
    chosen: false,
    async *open(onRead) {
      yield new TextEncoder().encode(`window.YTD.${key.replace("-", "_")}.part0 = `);
      let offset = 0;
      for await (const bytes of source.open()) {
        const wanted = bytes.slice(Math.max(start - offset, 0), end - offset);
        onRead?.((source.size * wanted.length) / total);
        if (wanted.length > 0) yield wanted;
        if ((offset += bytes.length) >= end) return;
      }
    },
  };
}

/** The parts of a community archive, or null if the source is none. `head` is its first bytes. */
export async function communityArchiveParts(source: Source, head: Uint8Array): Promise<Source[] | null> {
  if (!FIRST_KEY.test(decodeText(head.subarray(0, 64)))) return null;
  if (!SIGNATURE.test(decodeText(await headOf(source.open(), HEAD)))) return null;
  const values = await findValues(source.open());
  if (!values.has("account") || !values.has("tweets")) return null;
  const parts = [...values].filter(([key]) => WANTED.includes(key));
  const total = parts.reduce((sum, [, [start, end]]) => sum + end - start, 0);
  return parts.map(([key, range]) => partOf(source, key, range, total));
}
