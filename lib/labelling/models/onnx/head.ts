/** A fully connected layer, with a row of `weights` for each output. */
export interface Layer {
  weights: Float32Array;
  biases: Float32Array;
}

/** A network with one hidden ReLU layer, from an embedding (or a prefix of it) to one task's logits. */
export interface Head {
  hidden: Layer;
  output: Layer;
}

/** The input's length must be a multiple of four: four separate sums let the processor overlap the additions. */
export function applyLayer({ weights, biases }: Layer, input: Float32Array, output: Float32Array): void {
  const size = input.length;
  for (let unit = 0; unit < biases.length; unit++) {
    let first = 0;
    let second = 0;
    let third = 0;
    let fourth = 0;
    for (let at = 0, from = unit * size; at < size; at += 4, from += 4) {
      first += weights[from]! * input[at]!;
      second += weights[from + 1]! * input[at + 1]!;
      third += weights[from + 2]! * input[at + 2]!;
      fourth += weights[from + 3]! * input[at + 3]!;
    }
    output[unit] = biases[unit]! + first + second + third + fourth;
  }
}

export function applyHead({ hidden, output }: Head, embedding: Float32Array): Float32Array {
  const units = new Float32Array(hidden.biases.length);
  const logits = new Float32Array(output.biases.length);
  applyLayer(hidden, embedding.subarray(0, hidden.weights.length / units.length), units);
  for (let unit = 0; unit < units.length; unit++) units[unit] = Math.max(0, units[unit]!);
  applyLayer(output, units, logits);
  return logits;
}

/** A layer's entry in a weight file's header. Its quantised weights are one of the file's blocks. */
export interface StoredLayer {
  /** The quantisation step of each row. */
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
