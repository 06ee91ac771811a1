export interface Quantised {
  /** The quantisation step. */
  step: number;
  steps: Int8Array;
}

/** Rounds weights to whole steps from -127 to 127, the largest in size being 127. */
export function quantise(weights: Float32Array): Quantised {
  const step = weights.reduce((largest, weight) => Math.max(largest, Math.abs(weight)), 0) / 127;
  return { step, steps: Int8Array.from(weights, (weight) => (step > 0 ? Math.round(weight / step) : 0)) };
}
