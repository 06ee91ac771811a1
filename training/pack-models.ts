import type { HeadsHeader } from "../lib/labelling/models/onnx/encoder";
import type { Head, Layer, StoredLayer } from "../lib/labelling/models/onnx/head";
import { LOGIT_STARTS } from "../lib/labelling/models/logits";
import { type NgramHeader, strideOf, type Table } from "../lib/labelling/models/ngram-model";
import type { Weights } from "../lib/labelling/models/weight-file";
import type { Blend } from "./calibrate";
import type { Regression } from "./fit-ngrams";
import { quantise } from "./quantise";

/** A task's model with the calibration and thresholds that validation chose for it. */
export interface Tuned<Model> {
  model: Model;
  blend: Blend;
  thresholds: number[];
}

/** Regressions with the same number of rows share a table, so that one look-up serves them all. */
export function builtInWeights(tasks: Tuned<Regression>[]): Weights<NgramHeader> {
  const columns = tasks.flatMap(({ model: { rows, weights, biases }, blend }, task) =>
    Array.from(biases, (bias, at) => {
      const { step, steps } = quantise(weights.filter((_, index) => index % biases.length === at));
      const share = blend.shares[0]!;
      return { rows, steps, logit: LOGIT_STARTS[task]! + at, step: step * share, bias: bias * share + blend.bias };
    }),
  );
  const tables: Table[] = [];
  const blocks = [...new Set(columns.map(({ rows }) => rows))].map((rows) => {
    const members = columns.filter((column) => column.rows === rows);
    const stride = strideOf(members.length);
    const block = new Int8Array(rows * stride);
    members.forEach(({ steps }, column) => steps.forEach((weight, row) => (block[row * stride + column] = weight)));
    tables.push({ rows, columns: members.map(({ logit, step }) => ({ logit, step })) });
    return block;
  });
  const thresholds = tasks.map((task) => task.thresholds);
  return { header: { tables, biases: columns.map(({ bias }) => bias), thresholds }, blocks };
}

/** Each blend has the built-in model's share and then the head's. */
export function headWeights(tasks: Tuned<Head>[], probe: number[]): Weights<HeadsHeader> {
  const blocks: Int8Array[] = [];
  const store = ({ weights, biases }: Layer, scale = 1, shift = 0): StoredLayer => {
    const size = weights.length / biases.length;
    const rows = Array.from(biases, (_, row) => quantise(weights.subarray(row * size, (row + 1) * size)));
    blocks.push(Int8Array.from(rows.flatMap(({ steps }) => [...steps])));
    return { steps: rows.map(({ step }) => step * scale), biases: Array.from(biases, (bias) => bias * scale + shift) };
  };
  const heads = tasks.map(({ model, blend }) => ({
    hidden: store(model.hidden),
    output: store(model.output, blend.shares[1], blend.bias),
    ngramShare: blend.shares[0]!,
  }));
  return { header: { heads, thresholds: tasks.map((task) => task.thresholds), probe }, blocks };
}
