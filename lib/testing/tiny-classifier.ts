export interface TinyOptions {
  /** The label that each word indicates. By default "dreadful" indicates the first label and "wonderful" the last. */
  words?: Record<string, string>;
  /** Makes it a multi-label model. */
  multiple?: boolean;
  /** The model's inputs: BERT has all three; DistilBERT, RoBERTa and XLM-R have no token_type_ids. */
  inputs?: string[];
  /** The tokeniser's maximum sequence length. */
  maxLength?: number;
}

const SPECIAL = ["[PAD]", "[UNK]", "[CLS]", "[SEP]"];
const FLOAT = 1;
const INT64 = 7;

/**
 * The files of a real ONNX text classifier that adds up a row of logits for each token. A text with none of its words
 * gets the middle label (the first, of two), or no label if they are multiple.
 */
export function tinyClassifier(
  labels: string[] = ["negative", "neutral", "positive"],
  options: TinyOptions = {},
): Record<string, Uint8Array> {
  const { multiple = false, inputs = ["input_ids", "attention_mask", "token_type_ids"], maxLength = 512 } = options;
  const words = options.words ?? { dreadful: labels[0]!, wonderful: labels.at(-1)! };
  const tokens = [...SPECIAL, ...Object.keys(words)];
  // The bias is the closing token's row, so a text cut without that token scores differently.
  const bias = (index: number): number => (multiple ? -3 : index === (labels.length - 1) >> 1 ? 2 : 0);
  const table = tokens.flatMap((token) =>
    labels.map((label, index) => (token === "[SEP]" ? bias(index) : words[token] === label ? 6 : 0)),
  );
  const json = (value: object): Uint8Array => new TextEncoder().encode(JSON.stringify(value));
  return {
    "config.json": json({
      model_type: "bert",
      id2label: { ...labels },
      problem_type: multiple ? "multi_label_classification" : "single_label_classification",
    }),
    "tokenizer.json": json(tokeniser(tokens)),
    "tokenizer_config.json": json({ tokenizer_class: "BertTokenizer", model_max_length: maxLength }),
    "model.onnx": Uint8Array.from(summingModel(inputs, table, labels.length)),
  };
}

function tokeniser(tokens: string[]): object {
  return {
    added_tokens: SPECIAL.map((content, id) => ({ id, content, special: true, normalized: false })),
    normalizer: { type: "BertNormalizer", clean_text: true, handle_chinese_chars: true, lowercase: true },
    pre_tokenizer: { type: "BertPreTokenizer" },
    post_processor: { type: "BertProcessing", cls: ["[CLS]", 2], sep: ["[SEP]", 3] },
    decoder: { type: "WordPiece", prefix: "##" },
    model: {
      type: "WordPiece",
      unk_token: "[UNK]",
      continuing_subword_prefix: "##",
      vocab: Object.fromEntries(tokens.map((token, id) => [token, id])),
    },
  };
}

/** logits = ReduceSum(Gather(table, input_ids)) over the tokens. The numbers are the fields of onnx.proto. */
function summingModel(inputs: string[], table: number[], width: number): number[] {
  const value = (name: string, type: number, shape: (string | number)[]): number[] => {
    const dimensions = shape.map((size) => field(1, field(typeof size === "number" ? 1 : 2, size)));
    return [...field(1, name), ...field(2, field(1, [...field(1, type), ...field(2, dimensions.flat())]))];
  };
  const node = (type: string, from: string[], to: string, ...attributes: number[][]): number[] =>
    [...from.map((name) => field(1, name)), field(2, to), field(4, type), ...attributes.map((a) => field(5, a))].flat();
  const axes = [field(1, "axes"), field(8, 1), field(20, 7)].flat();
  const keepDims = [field(1, "keepdims"), field(3, 0), field(20, 2)].flat();
  const bytes = [...new Uint8Array(Float32Array.from(table).buffer)];
  const weights = [
    field(1, table.length / width),
    field(1, width),
    field(2, FLOAT),
    field(8, "table"),
    field(9, bytes),
  ];
  const graph = [
    field(1, node("Gather", ["table", "input_ids"], "rows")),
    field(1, node("ReduceSum", ["rows"], "logits", axes, keepDims)),
    field(2, "tiny"),
    field(5, weights.flat()),
    ...inputs.map((name) => field(11, value(name, INT64, ["batch", "tokens"]))),
    field(12, value("logits", FLOAT, ["batch", width])),
  ];
  return [field(1, 7), field(7, graph.flat()), field(8, field(2, 11))].flat();
}

/** One field of a Protocol Buffers message: a whole number, a string or bytes. */
function field(number: number, content: number | string | number[]): number[] {
  if (typeof content === "number") return [...varint(number * 8), ...varint(content)];
  const bytes = typeof content === "string" ? [...new TextEncoder().encode(content)] : content;
  return [...varint(number * 8 + 2), ...varint(bytes.length), ...bytes];
}

function varint(value: number): number[] {
  return value < 128 ? [value] : [(value & 127) | 128, ...varint(value >>> 7)];
}
