import { InputError } from "../../tweet/input-error";
import { type ByteStream, peek, startsWith } from "./bytes";

const strictUtf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
/** Windows-1252 from 0x80 to 0x9f. Some versions of Node read that encoding as Latin-1, so it is not left to them. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const westernCharacter = (byte: number): string => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte);

/** The length of the UTF-8 sequence at `at`, which is not ASCII, or 0 if it is not a valid one. */
function sequenceAt(bytes: Uint8Array, at: number): number {
  const [lead, second = 0] = [bytes[at]!, bytes[at + 1]];
  const length = lead < 0xc2 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : lead < 0xf5 ? 4 : 0;
  for (let i = 1; i < length; i++) if ((bytes[at + i] ?? 0) >> 6 !== 2) return 0;
  const overlong = (lead === 0xe0 && second < 0xa0) || (lead === 0xf0 && second < 0x90);
  return overlong || (lead === 0xed && second > 0x9f) || (lead === 0xf4 && second > 0x8f) ? 0 : length;
}

/**
 * Decodes UTF-8, reading each byte that is not valid in it as Windows-1252: files are often ASCII for megabytes before
 * their first legacy byte, or were joined from both kinds.
 */
export function decodeText(bytes: Uint8Array, onLegacy?: () => void): string {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    let [text, start] = ["", 0];
    for (let at = 0; at < bytes.length;) {
      const length = bytes[at]! < 0x80 ? 1 : sequenceAt(bytes, at);
      if (length === 0) {
        text += strictUtf8.decode(bytes.subarray(start, at)) + westernCharacter(bytes[at]!);
        start = at + 1;
      }
      at += length || 1;
    }
    onLegacy?.();
    return text + strictUtf8.decode(bytes.subarray(start));
  }
}

function decoderOf(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding);
  } catch {
    throw new InputError(`"${encoding}" is not an encoding that can be read. Try utf-8, windows-1252 or shift_jis.`);
  }
}

/** Among the Latin code pages, the one that puts the fewest symbols and capitals inside or beside words. */
function likeliestLatin(head: Uint8Array): string {
  const oddness = (encoding: string): number => {
    const text = encoding === "windows-1252" ? decodeText(head) : decoderOf(encoding).decode(head);
    const odd =
      /\p{Ll}(?![\0-\x7f])\p{Lu}|\p{L}[^\p{L}\0-\x7f’‘“”–—…´·\xa0]\p{L}|\p{L}[“”–—‘]\p{L}|[\x80-\x9f¹³¤¦¬¨¯¸ˆ˜]/gu;
    return text.match(odd)?.length ?? 0;
  };
  const western = oddness("windows-1252");
  const rivals = ["windows-1250", "macintosh"].map((encoding) => ({ encoding, odd: oddness(encoding) }));
  const best = rivals.sort((a, b) => a.odd - b.odd)[0]!;
  return best.odd * 3 < western ? best.encoding : "windows-1252";
}

export async function detectEncoding(head: Uint8Array): Promise<string> {
  if (startsWith(head, "\xff\xfe\0\0") || startsWith(head, "\0\0\xfe\xff")) {
    throw new InputError("It is encoded in UTF-32. Save it as UTF-8.");
  }
  if (startsWith(head, "\xff\xfe")) return "utf-16le";
  if (startsWith(head, "\xfe\xff")) return "utf-16be";
  if (startsWith(head, "\xef\xbb\xbf")) return "utf-8";

  const zeros = [0, 0];
  const start = head.subarray(0, 400);
  start.forEach((byte, at) => byte === 0 && zeros[at % 2]!++);
  if (zeros[1]! > start.length / 5 && zeros[0]! < zeros[1]! / 10) return "utf-16le";
  if (zeros[0]! > start.length / 5 && zeros[1]! < zeros[0]! / 10) return "utf-16be";

  let [valid, invalid, high, inRuns] = [0, 0, 0, 0];
  for (let at = 0; at < head.length - 3; at++) {
    if (head[at]! < 0x80) continue;
    const length = sequenceAt(head, at);
    if (length > 0) valid++;
    else invalid++;
    high++;
    if (head[at + 1]! >= 0x80 && (head[at + 2]! >= 0x80 || head[at + 3]! >= 0x80)) inRuns++;
    at += Math.max(length - 1, 0);
  }
  if (invalid <= valid) return "utf-8";
  // Accented Latin letters stand alone among ASCII. Other scripts come in runs, and a statistical guess works on those.
  if (inRuns < high / 4) return likeliestLatin(head.subarray(0, 1 << 16));
  const { analyse } = await import("chardet");
  const foreign = head.subarray(0, 1 << 18).filter((byte, at, all) => byte >= 0x80 || all[at - 1]! >= 0x80);
  const guess = analyse(foreign).find(({ name }) => !/^(UTF|ISO-2022|ASCII)/.test(name));
  return guess ? decoderOf(guess.name).encoding : "windows-1252";
}

/** The stream as UTF-8 without a byte-order mark. Windows-1252 passes as it is, since `decodeText` reads it. */
export async function* asUtf8(stream: ByteStream, encoding: string): AsyncGenerator<Uint8Array> {
  const decoder = decoderOf(encoding);
  if (decoder.encoding !== "utf-8" && decoder.encoding !== "windows-1252") {
    const encoder = new TextEncoder();
    for await (const chunk of stream) yield encoder.encode(decoder.decode(chunk, { stream: true }));
    return yield encoder.encode(decoder.decode());
  }
  const { head, all } = await peek(stream, 3);
  let skip = startsWith(head, "\xef\xbb\xbf") ? 3 : 0;
  for await (const chunk of all) {
    yield chunk.subarray(skip);
    skip = 0;
  }
}
