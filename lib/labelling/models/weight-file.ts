import { InputError } from "../../tweet/input-error";
import type { ModelFiles } from "../labeller";
import { fingerprint } from "./fingerprint";

/** A description in JSON and the blocks of quantised weights that it describes. */
export interface Weights<Header> {
  header: Header;
  blocks: Int8Array[];
}

// The layout: MAGIC, the fingerprint of all that follows it, the length of the JSON, the JSON, the blocks. Each part
// begins on a multiple of four bytes, so that a block can be read four weights at a time.
const MAGIC = "TLW1";
const HASHED_FROM = 16;
const JSON_FROM = 20;

const aligned = (length: number): number => Math.ceil(length / 4) * 4;

export function packWeights<Header>({ header, blocks }: Weights<Header>): Uint8Array {
  const json = new TextEncoder().encode(JSON.stringify({ header, lengths: blocks.map((block) => block.length) }));
  const parts = [json, ...blocks];
  const bytes = new Uint8Array(parts.reduce((sum, part) => sum + aligned(part.length), JSON_FROM));
  new DataView(bytes.buffer).setUint32(HASHED_FROM, json.length, true);
  let at = JSON_FROM;
  for (const part of parts) {
    bytes.set(part, at);
    at += aligned(part.length);
  }
  bytes.set(new TextEncoder().encode(MAGIC + fingerprint(bytes.subarray(HASHED_FROM))));
  return bytes;
}

export async function readWeights<Header>(
  shipped: ModelFiles,
  path: string,
): Promise<Weights<Header> & { version: string }> {
  const read = await shipped(path);
  if (!read) throw modelFileError(path, "missing");
  const bytes = read.byteOffset % 4 === 0 ? read : new Uint8Array(read);
  const decode = (from: number, to: number): string => new TextDecoder().decode(bytes.subarray(from, to));
  const version = fingerprint(bytes.subarray(HASHED_FROM));
  if (decode(0, HASHED_FROM) !== MAGIC + version) throw modelFileError(path, "damaged");

  const jsonLength = new DataView(bytes.buffer, bytes.byteOffset).getUint32(HASHED_FROM, true);
  const { header, lengths } = JSON.parse(decode(JSON_FROM, JSON_FROM + jsonLength)) as {
    header: Header;
    lengths: number[];
  };
  let at = bytes.byteOffset + JSON_FROM + aligned(jsonLength);
  const blocks = lengths.map((length) => {
    const block = new Int8Array(bytes.buffer, at, length);
    at += aligned(length);
    return block;
  });
  return { header, blocks, version };
}

export function modelFileError(path: string, state: "missing" | "damaged"): InputError {
  return new InputError(`The model file models/${path} is ${state}; reload the page, or install Tweetlens again.`);
}
