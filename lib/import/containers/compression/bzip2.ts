// A bzip2 decoder. The ones on npm want the whole file in memory, or Node's streams; this one takes a block at a time.
import { InputError } from "../../../tweet/input-error";
import { type ByteStream, concat } from "../bytes";

const MAX_BLOCK_SIZE = 900_000;
/** No block is packed larger than this: 20 bits for each symbol, and the tables. */
const MAX_PACKED_SIZE = 2_400_000;
const MAX_CODE_LENGTH = 20;
const GROUP = 50;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte << 24;
  for (let bit = 0; bit < 8; bit++) crc = crc < 0 ? (crc << 1) ^ 0x04c11db7 : crc << 1;
  return crc;
});

const damaged = (): InputError => new InputError("The bzip2 data is damaged or cut short.");

class Bits {
  bytes: Uint8Array = new Uint8Array(0);
  position = 0;

  /** The next 1 to 24 bits, without moving on. Past the end they are zeros. */
  look(count: number): number {
    const { bytes } = this;
    const at = this.position >>> 3;
    const word = (bytes[at]! << 24) | (bytes[at + 1]! << 16) | (bytes[at + 2]! << 8) | bytes[at + 3]!;
    return (word << (this.position & 7)) >>> (32 - count);
  }

  read(count: number): number {
    const value = this.look(count);
    if ((this.position += count) > this.bytes.length * 8) throw damaged();
    return value;
  }
}

/** A canonical Huffman code. A code of length n lies below `limits[n]`, once both are padded to the longest length. */
function readCode(bits: Bits, size: number): { limits: Int32Array; bases: Int32Array; symbols: number[] } {
  let length = bits.read(5);
  const lengths = Array.from({ length: size }, () => {
    while (bits.read(1)) length += bits.read(1) ? -1 : 1;
    if (length < 1 || length > MAX_CODE_LENGTH) throw damaged();
    return length;
  });
  const limits = new Int32Array(MAX_CODE_LENGTH + 1);
  const bases = new Int32Array(MAX_CODE_LENGTH + 1);
  const symbols: number[] = [];
  for (let n = 1, code = 0; n <= MAX_CODE_LENGTH; n++, code *= 2) {
    bases[n] = symbols.length - code;
    for (let symbol = 0; symbol < size; symbol++) if (lengths[symbol] === n) code = symbols.push(symbol) - bases[n]!;
    limits[n] = code << (MAX_CODE_LENGTH - n);
  }
  return { limits, bases, symbols };
}

/** Undoes the Huffman, run-length and move-to-front stages. Fills `block`, and says how much of it. */
function readSymbols(bits: Bits, block: Int32Array): number {
  const used: number[] = [];
  for (let row = 0, rows = bits.read(16); row < 16; row++) {
    if (rows & (0x8000 >> row))
      for (let column = 0; column < 16; column++) if (bits.read(1)) used.push(row * 16 + column);
  }
  const order = Array.from({ length: bits.read(3) }, (_, index) => index);
  const selectors = Array.from({ length: bits.read(15) }, () => {
    let place = 0;
    while (bits.read(1)) place++;
    if (place >= order.length) throw damaged();
    order.unshift(...order.splice(place, 1));
    return order[0]!;
  });
  const codes = order.map(() => readCode(bits, used.length + 2));
  const front = Uint8Array.from(used);

  let size = 0;
  let run = 0;
  let weight = 1;
  for (const selector of selectors) {
    const { limits, bases, symbols } = codes[selector]!;
    for (let i = 0; i < GROUP; i++) {
      const padded = bits.look(MAX_CODE_LENGTH);
      let length = 1;
      while (length <= MAX_CODE_LENGTH && padded >= limits[length]!) length++;
      const symbol = length > MAX_CODE_LENGTH ? undefined : symbols[bits.read(length) + bases[length]!];
      if (symbol === undefined || size + run > MAX_BLOCK_SIZE) throw damaged();
      if (symbol < 2) {
        run += weight * (symbol + 1);
        weight *= 2;
        continue;
      }
      for (; run > 0; run--) block[size++] = front[0]!;
      weight = 1;
      if (symbol === used.length + 1) return size;
      const byte = front[symbol - 1]!;
      for (let place = symbol - 1; place > 0; place--) front[place] = front[place - 1]!;
      block[size++] = front[0] = byte;
    }
  }
  throw damaged();
}

function readBlock(bits: Bits, block: Int32Array): Uint8Array {
  const expected = (bits.read(16) << 16) | bits.read(16);
  const randomised = bits.read(1);
  const origin = bits.read(24);
  const size = readSymbols(bits, block);
  if (randomised || origin >= size) throw damaged();

  // The Burrows-Wheeler transform is undone by linking each place, in its upper bits, to the next.
  const starts = new Int32Array(257);
  for (let i = 0; i < size; i++) starts[block[i]! + 1]!++;
  for (let byte = 1; byte < 256; byte++) starts[byte]! += starts[byte - 1]!;
  for (let i = 0; i < size; i++) block[starts[block[i]! & 255]!++]! |= i << 8;

  let output: Uint8Array = new Uint8Array(size + 256);
  let written = 0;
  let crc = -1;
  let last = -1;
  let repeats = 0;
  for (let i = 0, entry = block[origin]!; i < size; i++) {
    entry = block[entry >>> 8]!;
    // After four equal bytes comes the number of further copies.
    const counted = repeats === 4;
    const byte: number = counted ? last : entry & 255;
    if (written + 256 > output.length) output = concat([output, new Uint8Array(output.length)]);
    for (let copies = counted ? entry & 255 : 1; copies > 0; copies--) {
      output[written++] = byte;
      crc = (crc << 8) ^ CRC_TABLE[(crc >>> 24) ^ byte]!;
    }
    repeats = counted ? 0 : byte === last ? repeats + 1 : 1;
    last = counted ? -1 : byte;
  }
  if (~crc !== expected) throw damaged();
  return output.subarray(0, written);
}

/** A block is unpacked in one synchronous step, so all streams can work in the same buffer. */
let sharedBlock: Int32Array | undefined;

/** Unpacks bzip2, also several streams end to end. */
export async function* bunzip2(stream: ByteStream): AsyncGenerator<Uint8Array> {
  const bits = new Bits();
  const block = (sharedBlock ??= new Int32Array(MAX_BLOCK_SIZE + 1));
  let inStream = false;
  function* unpack(reserve: number): Generator<Uint8Array> {
    while (bits.bytes.length - bits.position / 8 > reserve) {
      if (!inStream && (bits.read(24) !== 0x425a68 || bits.read(8) >> 4 !== 3)) throw damaged();
      const magic = bits.read(24) * 2 ** 24 + bits.read(24);
      inStream = magic === 0x314159265359;
      if (inStream) yield readBlock(bits, block);
      else if (magic === 0x177245385090) bits.position = Math.ceil((bits.position + 32) / 8) * 8;
      else throw damaged();
      if (bits.position > bits.bytes.length * 8) throw damaged();
    }
  }
  for await (const chunk of stream) {
    bits.bytes = concat([bits.bytes.subarray(bits.position >>> 3), chunk]);
    bits.position &= 7;
    yield* unpack(MAX_PACKED_SIZE);
  }
  yield* unpack(0);
  if (inStream) throw damaged();
}
