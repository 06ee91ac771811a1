import { reserve, startKernel } from "../../../dataset/buffers/kernel";
import { CODE } from "./json-trimmer.wasm";

/**
 * The keys to keep of an object: whole (true), or with a shape of their own. A list applies the shape to each item.
 * Keys that are not listed are dropped, except at the top level, where only those marked false are.
 */
export interface Shape {
  [key: string]: Shape | boolean;
}

interface Exports {
  out: WebAssembly.Global;
  trimLine(at: number, shape: number, target: number): number;
}

const ROOM_FOR_SHAPES = 65_536;
/** The scanner reads and writes 16 bytes at a time. */
const MARGIN = 32;
const CHAINS = 32;
const ENTRY = 12;
const WHOLE = 0;
const DROP = 1;

/**
 * Cuts lines of JSON down to the keys that a format reads, several times faster than `JSON.parse` could build the rest.
 * It checks the grammar of what it drops, except for the escapes inside strings, and gives up on anything unusual.
 */
export class JsonTrimmer {
  private readonly exports = startKernel<Exports>(CODE);
  private readonly root: number;
  /** Memory holds the shapes, then the input lines, then the last trimmed line. */
  private lines = MARGIN;
  private target = 0;
  private bytes: Uint8Array;
  /** Where the line that was last trimmed ends. */
  end = 0;

  constructor(shape: Shape) {
    this.bytes = new Uint8Array(reserve(this.exports.memory, ROOM_FOR_SHAPES));
    this.root = this.write(shape);
  }

  load(lines: Uint8Array): void {
    this.target = this.lines + lines.length + MARGIN;
    // Quotes around its numbers can make a line an eighth longer.
    this.bytes = new Uint8Array(reserve(this.exports.memory, this.target + lines.length * 1.125 + MARGIN));
    this.bytes.set(lines, this.lines);
    this.bytes[this.lines + lines.length] = 10;
  }

  /** The loaded line that starts here, trimmed, until the next call; or null if it is left to `JSON.parse`. */
  trim(start: number): Uint8Array | null {
    const end = this.exports.trimLine(this.lines + start, this.root, this.target);
    this.end = end - this.lines;
    return end === 0 ? null : this.bytes.subarray(this.target, this.exports.out.value);
  }

  /** Lays a shape out as `entryFor` in json-trimmer.as.ts reads it, and gives its address. */
  private write(shape: Shape): number {
    const take = (size: number): number => (this.lines += Math.ceil(size / 4) * 4) - Math.ceil(size / 4) * 4;
    const words = new Int32Array(this.bytes.buffer);
    const chains = take(CHAINS * 4);
    for (const [name, inner] of Object.entries(shape)) {
      const key = new TextEncoder().encode(name);
      const entry = take(ENTRY + key.length);
      const chain = chains / 4 + (key.length % CHAINS);
      words.set(
        [words[chain]!, inner === true ? WHOLE : inner === false ? DROP : this.write(inner), key.length],
        entry / 4,
      );
      this.bytes.set(key, entry + ENTRY);
      words[chain] = entry;
    }
    return chains;
  }
}
