import { integers } from "./columns";
import { IdTable } from "./id-table";

/** Reads the tokens of texts, which are the runs between spaces, and makes parts of them. A part is an integer from 0. */
export interface TokenReader {
  /** Reads a range of the text itself. It gives the parts that it took, or null if they may differ another time. */
  readToken(start: number, end: number): readonly number[] | null;
  /** Takes a part of a token that has been read before. */
  takeAgain(part: number): void;
}

const END = -1;
const EMPTY = 0;

/**
 * Most tokens of a text have been met before, and hashing their bytes takes a fifth of the time of scanning them. So the
 * parts of each are remembered. No word, hashtag, mention or link spans a space, or depends on what is beyond one.
 */
export class TokenMemo {
  /** For a token of one part, -2 - part. For any other, where its parts start in `parts`. */
  private readonly known = new IdTable();
  private readonly parts = integers();
  private readonly hash = new Int32Array(2);

  constructor(private readonly reader: TokenReader) {
    this.parts.push(END);
  }

  /** Goes through a text, which is given in UTF-8 here, and whose ranges are passed on in UTF-16. */
  read(bytes: Uint8Array, first: number, last: number): void {
    const { hash, known, reader } = this;
    // How far the text's UTF-16 units lag behind its bytes.
    let lag = first;
    for (let at = first; at < last; at++) {
      const from = at;
      let high = 0x1b873593;
      let low = 0x7f4a7c15;
      let seen = 0;
      for (let byte; at < last && (byte = bytes[at]!) > 32; at++) {
        seen |= byte;
        low = Math.imul(low ^ byte, 0x9e3779b1);
        low ^= low >>> 15;
        high = (Math.imul(high, 0x85ebca6b) + low) | 0;
      }
      if (at === from) continue;
      const start = from - lag;
      if (seen > 127) for (let i = from; i < at; i++) lag += bytes[i]! >= 0xf0 ? -1 : bytes[i]! >> 6 === 2 ? 1 : 0;
      hash[0] = high | 1;
      hash[1] = low;
      // Links are seldom met twice, and a look-up that fails costs the most.
      const found = bytes[from] === 104 && bytes[from + 5] === 58 ? -1 : known.get(hash, 0);
      if (found < -1) reader.takeAgain(-2 - found);
      else if (found === -1) this.remember(reader.readToken(start, at - lag));
      else for (let i = found, { values } = this.parts; values[i] !== END; i++) reader.takeAgain(values[i]!);
    }
  }

  private remember(parts: readonly number[] | null): void {
    if (!parts) return;
    this.known.set(this.hash, 0, parts.length === 0 ? EMPTY : parts.length === 1 ? -2 - parts[0]! : this.parts.length);
    if (parts.length < 2) return;
    for (const part of parts) this.parts.push(part);
    this.parts.push(END);
  }
}
