import { InputError } from "../../tweet/input-error";
import { type ByteStream, peek, startsWith } from "./bytes";

const strictUtf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
/** Windows-1252 from 0x80 to 0x9f. Some versions of Node read that encoding as Latin-1, so it is not left to them. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const westernCharacter = (byte: number): string => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte);

/** The length of the UTF-8 sequence at `at`, which is not ASCII, or 0 if it is not a valid one. */
export function sequenceAt(bytes: Uint8Array, at: number): number {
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
    let text = "";
    let start = 0;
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

export function decoderOf(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding);
  } catch {
    throw new InputError(`"${encoding}" is not an encoding that can be read. Try utf-8, windows-1252 or shift_jis.`);
  }
}

/** Whether `decodeText` reads this encoding, so that it needs no converting. */
export const needsNoConversion = (encoding: string): boolean =>
  ["utf-8", "windows-1252"].includes(decoderOf(encoding).encoding);

/** The stream as UTF-8 or Windows-1252, without a byte-order mark. */
export async function* asUtf8(stream: ByteStream, encoding: string): AsyncGenerator<Uint8Array> {
  if (!needsNoConversion(encoding)) {
    const decoder = decoderOf(encoding);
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
