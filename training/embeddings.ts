import { createHash } from "node:crypto";
import { appendFileSync, closeSync, ftruncateSync, openSync, readSync } from "node:fs";
import { join } from "node:path";
import { embed, type Embedder, EMBEDDING_SIZE } from "../lib/labelling/models/onnx/embedding";
import { ENCODER } from "../lib/labelling/models/onnx/encoder";
import { plainText } from "../lib/labelling/models/plain-text";
import { openTransformer, readOnnx } from "../lib/labelling/models/onnx/transformer";
import { downloadEncoder, nativeRuntime, SCRATCH_FOLDER, wasmRuntime } from "./node-models";

const KEY_BYTES = 16;
const RECORD_BYTES = KEY_BYTES + 4 * EMBEDDING_SIZE;

/** The encoder under the fastest runtime there is. Each embedding is kept on disk, under a hash of what was embedded. */
export async function cachingEmbedder(): Promise<{ embedder: Embedder; native: boolean }> {
  const native = nativeRuntime();
  const files = await downloadEncoder();
  const encoder = await openTransformer(files, await readOnnx(files, ENCODER), native ?? wasmRuntime, ENCODER);
  const path = join(SCRATCH_FOLDER, `embeddings-onnxruntime-${native ? "node" : "web"}.bin`);
  const kept = readKept(path);
  const embedder: Embedder = async (text) => {
    const key = createHash("md5").update(plainText(text)).digest();
    let embedding = kept.get(key.toString("hex"));
    if (!embedding) {
      kept.set(key.toString("hex"), (embedding = await embed(encoder, text)));
      appendFileSync(path, Buffer.concat([key, new Uint8Array(embedding.buffer)]));
    }
    return embedding;
  };
  return { embedder, native: native !== null };
}

function readKept(path: string): Map<string, Float32Array> {
  const kept = new Map<string, Float32Array>();
  const file = openSync(path, "a+");
  for (let whole = 0; ; whole += RECORD_BYTES) {
    const record = Buffer.alloc(RECORD_BYTES);
    const length = readSync(file, record, 0, RECORD_BYTES, whole);
    if (length < RECORD_BYTES) {
      // A run that was stopped may have left part of a record.
      if (length > 0) ftruncateSync(file, whole);
      break;
    }
    kept.set(record.toString("hex", 0, KEY_BYTES), new Float32Array(record.buffer, KEY_BYTES));
  }
  closeSync(file);
  return kept;
}
