import { plainText } from "../plain-text";
import type { Transformer } from "./transformer";

export const WIDTH = 384;
export const EMBEDDING_SIZE = 2 * WIDTH;

/** An arbitrary sentence, whose embedding distinguishes this encoder from others of the same shape. */
export const PROBE = "The river rose overnight, and the whole town came out to help.";

export type Embedder = (text: string) => Promise<Float32Array>;

/** The mean of the encoder's token vectors, then their maximum, which keeps the one word that a mean would dilute. */
export async function embed(encoder: Transformer, text: string): Promise<Float32Array> {
  const vectors = (await encoder(plainText(text))).data as Float32Array;
  const tokens = vectors.length / WIDTH;
  const embedding = new Float32Array(EMBEDDING_SIZE).fill(-Infinity, WIDTH);
  for (let start = 0; start < vectors.length; start += WIDTH) {
    for (let at = 0; at < WIDTH; at++) {
      const value = vectors[start + at]!;
      embedding[at]! += value / tokens;
      if (value > embedding[WIDTH + at]!) embedding[WIDTH + at] = value;
    }
  }
  return embedding;
}

/** The cosine similarity of two embeddings' mean vectors. */
export function cosineSimilarity(one: ArrayLike<number>, other: ArrayLike<number>): number {
  const dot = (left: ArrayLike<number>, right: ArrayLike<number>): number => {
    let sum = 0;
    for (let at = 0; at < WIDTH; at++) sum += left[at]! * right[at]!;
    return sum;
  };
  return dot(one, other) / Math.sqrt(dot(one, one) * dot(other, other));
}
