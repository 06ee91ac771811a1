/** A fully connected layer, with a row of `weights` for each output. */
export interface Layer {
  weights: Float32Array;
  biases: Float32Array;
}

/** A network with one hidden layer of rectified units, from an embedding to one task's logits. */
export interface Head {
  hidden: Layer;
  output: Layer;
}

export function applyLayer({ weights, biases }: Layer, input: Float32Array, output: Float32Array): void {
  const size = input.length;
  for (let unit = 0; unit < biases.length; unit++) {
    let sum = biases[unit]!;
    for (let at = 0, row = unit * size; at < size; at++) sum += weights[row + at]! * input[at]!;
    output[unit] = sum;
  }
}

export function applyHead({ hidden, output }: Head, embedding: Float32Array): Float32Array {
  const units = new Float32Array(hidden.biases.length);
  const logits = new Float32Array(output.biases.length);
  applyLayer(hidden, embedding, units);
  for (let unit = 0; unit < units.length; unit++) units[unit] = Math.max(0, units[unit]!);
  applyLayer(output, units, logits);
  return logits;
}

/** What a weight file's header says of a layer whose weights are one of its blocks. */
export interface StoredLayer {
  /** What one step of each row's weights is worth. */
  steps: number[];
  biases: number[];
}

export function restoreLayer({ steps, biases }: StoredLayer, block: Int8Array): Layer {
  const size = block.length / steps.length;
  return {
    weights: Float32Array.from(block, (weight, at) => weight * steps[Math.floor(at / size)]!),
    biases: Float32Array.from(biases),
  };
}
