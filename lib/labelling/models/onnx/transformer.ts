import { Tokenizer } from "@huggingface/tokenizers";
import type { Tensor } from "onnxruntime-web";
import { InputError, messageOf } from "../../../tweet/input-error";
import type { ModelFiles } from "../../labeller";
import type { Runtime } from "./runtime";

/** Where a Hugging Face repository or an export keeps its ONNX weights. Quantised ones are smaller and faster. */
export const MODEL_PATHS: readonly string[] = [
  "onnx/model_quantized.onnx",
  "model_quantized.onnx",
  "onnx/model.onnx",
  "model.onnx",
];

/** The files that a model needs besides its weights. The last is optional. */
export const SETTINGS_PATHS: readonly string[] = ["config.json", "tokenizer.json", "tokenizer_config.json"];

/** Enough for a tweet of 280 characters in most scripts. */
const MAX_TOKENS = 128;

/** Runs a model on one text. In a batch, a dynamically quantised model would let texts change each other's scores. */
export type Transformer = (text: string) => Promise<Tensor>;

export function exportAdvice(name: string): string {
  return `export it with "optimum-cli export onnx --model ${name} --task text-classification FOLDER" and choose that folder`;
}

/** The first of MODEL_PATHS that is there. */
export async function readOnnx(files: ModelFiles, name: string): Promise<Uint8Array> {
  for (const path of MODEL_PATHS) {
    const bytes = await files(path);
    if (bytes) return bytes;
  }
  throw new InputError(`${name} has no ONNX weights (model.onnx); if they are for PyTorch, ${exportAdvice(name)}.`);
}

/** A JSON object among a model's files; null if the file is missing. */
export async function readJson(files: ModelFiles, path: string, name: string): Promise<object | null> {
  const bytes = await files(path);
  if (!bytes) return null;
  try {
    const value: unknown = JSON.parse(new TextDecoder().decode(bytes));
    if (typeof value === "object" && value !== null) return value;
  } catch {
    // Reported below, like JSON that is not an object.
  }
  throw new InputError(`The ${path} of ${name} is damaged; download or export the model again.`);
}

export async function openTransformer(
  files: ModelFiles,
  onnx: Uint8Array,
  runtime: Runtime,
  name: string,
): Promise<Transformer> {
  const tokenise = await readTokeniser(files, name);
  const session = await runtime.createSession(onnx).catch((error: unknown) => {
    throw new InputError(`The ONNX weights of ${name} cannot be run (${messageOf(error)}); ${exportAdvice(name)}.`);
  });
  const unknown = session.inputNames.find((input) => !/^(input_ids|attention_mask|token_type_ids)$/.test(input));
  if (unknown) {
    throw new InputError(`${name} asks for the input "${unknown}"; choose a BERT or RoBERTa style text model.`);
  }
  const output = session.outputNames.includes("logits") ? "logits" : session.outputNames[0]!;
  return async (text) => {
    const ids = tokenise(text);
    const feeds = session.inputNames.map((input) => {
      const values = BigInt64Array.from(ids, (id) => BigInt(input === "input_ids" ? id : input === "attention_mask"));
      return [input, new runtime.Tensor("int64", values, [1, ids.length])] as const;
    });
    return (await session.run(Object.fromEntries(feeds)))[output]!;
  };
}

async function readTokeniser(files: ModelFiles, name: string): Promise<(text: string) => number[]> {
  const definition = await readJson(files, "tokenizer.json", name);
  if (!definition) throw new InputError(`${name} has no tokenizer.json; ${exportAdvice(name)}.`);
  const config: { model_max_length?: unknown } = (await readJson(files, "tokenizer_config.json", name)) ?? {};
  const maxTokens = Math.min(MAX_TOKENS, Number(config.model_max_length) || MAX_TOKENS);
  let tokenizer: Tokenizer;
  try {
    tokenizer = new Tokenizer(definition, config);
  } catch (error) {
    throw new InputError(`The tokenizer.json of ${name} cannot be used (${messageOf(error)}); ${exportAdvice(name)}.`);
  }
  return (text) => {
    const ids: number[] = tokenizer.encode(text).ids;
    // When truncating, keep the closing token, which the model expects at the end.
    return ids.length > maxTokens ? [...ids.slice(0, maxTokens - 1), ids.at(-1)!] : ids;
  };
}
