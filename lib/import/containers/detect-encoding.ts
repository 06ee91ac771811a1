import { InputError } from "../../tweet/input-error";
import { startsWith } from "./bytes";
import { decodeText, decoderOf, sequenceAt } from "./encoding";

const countOf = (pattern: RegExp, text: string): number => text.match(pattern)?.length ?? 0;

/** Among the Latin code pages, the one that puts the fewest symbols and capitals inside or beside words. */
function likeliestLatin(head: Uint8Array): string {
  const oddness = (encoding: string): number => {
    const text = encoding === "windows-1252" ? decodeText(head) : decoderOf(encoding).decode(head);
    const odd =
      /\p{Ll}(?![\0-\x7f])\p{Lu}|\p{L}[^\p{L}\0-\x7f’‘“”–—…´·\xa0]\p{L}|\p{L}[“”–—‘]\p{L}|[\x80-\x9f¹³¤¦¬¨¯¸ˆ˜]/gu;
    return countOf(odd, text);
  };
  const western = oddness("windows-1252");
  const rivals = ["windows-1250", "macintosh"].map((encoding) => ({ encoding, odd: oddness(encoding) }));
  const best = rivals.sort((a, b) => a.odd - b.odd)[0]!;
  return best.odd * 3 < western ? best.encoding : "windows-1252";
}

/** What a wrong decoder makes of text: errors, box drawing, private use and half-width kana. */
const DEBRIS = /[\u2500-\u25a0\ue000-\uf8ff\uff61-\uff9f\ufffd]/g;
const NOT_ASCII = /[\u0080-\uffff]/g;

/** Half of Shift JIS's second bytes are ASCII, so it can pass for accented Latin. Kana distinguish it. */
function hasKana(head: Uint8Array): boolean {
  const text = decoderOf("shift_jis").decode(head);
  const kana = countOf(/[\u3041-\u30ff]/g, text);
  return kana >= 3 && kana > countOf(NOT_ASCII, text) / 4 && countOf(DEBRIS, text) <= kana / 10;
}

/** The likeliest encoding by the statistics of its bytes, among those that make text of them. */
async function likeliestForeign(head: Uint8Array): Promise<string> {
  const { analyse } = await import("chardet");
  const foreign = head.filter((byte, at) => byte >= 0x80 || head[at - 1]! >= 0x80);
  for (const { name } of analyse(foreign)) {
    if (/^(UTF|ISO-2022|ASCII|IBM42)/.test(name)) continue;
    const text = decoderOf(name).decode(head);
    if (countOf(DEBRIS, text) <= countOf(NOT_ASCII, text) / 20) return decoderOf(name).encoding;
  }
  return "windows-1252";
}

/** The encoding that a file's first bytes declare or suggest. */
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

  let valid = 0;
  let invalid = 0;
  let high = 0;
  let inRuns = 0;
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
  if (hasKana(head.subarray(0, 1 << 16))) return "shift_jis";
  // Accented Latin letters stand alone among ASCII. Other scripts come in runs, and a statistical guess works on those.
  if (inRuns < high / 4) return likeliestLatin(head.subarray(0, 1 << 16));
  return likeliestForeign(head.subarray(0, 1 << 18));
}

/** The text of a file that is held whole, in whatever encoding it has. */
export async function smallFileText(bytes: Uint8Array): Promise<string> {
  const encoding = await detectEncoding(bytes);
  return encoding === "utf-8" ? decodeText(bytes) : decoderOf(encoding).decode(bytes);
}
