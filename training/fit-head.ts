import { EMBEDDING_SIZE } from "../lib/labelling/models/onnx/embedding";
import { applyLayer, type Head, type Layer } from "../lib/labelling/models/onnx/head";
import { logitCount } from "../lib/labelling/models/logits";
import { createRandom, type Random } from "../lib/ml/random";
import type { Task } from "../lib/tweet/tasks";
import { descend, lossGradient } from "./descent";
import type { Example } from "./examples";

export interface HeadSettings {
  /** How much of the embedding the head reads, from its start. */
  inputs: number;
  units: number;
  rate: number;
  epochs: number;
  /** The dropout rate on the embedding. */
  dropout: number;
}

const SEED = 1234;
const UNIT_DROPOUT = 0.3;

/** Trains a head by stochastic gradient descent on standardised embeddings, one for each example. */
export function fitHead(task: Task, examples: Example[], embeddings: Float32Array[], settings: HeadSettings): Head {
  const { inputs } = settings;
  const random = createRandom(SEED);
  const hidden = randomLayer(inputs, settings.units, random);
  const output = randomLayer(settings.units, logitCount(task), random);
  const { means, scales } = standardisation(embeddings);
  const input = new Float32Array(inputs);
  const units = new Float32Array(settings.units);
  const unitGradient = new Float32Array(settings.units);
  const logits = new Float32Array(logitCount(task));
  const gradient = new Float32Array(task.labels.length);
  // Each step reads its dropout mask from a random offset in this array, which is cheaper than a draw per input.
  const masks = Float32Array.from(
    { length: 2 ** 16 },
    () => +!random.chance(settings.dropout) / (1 - settings.dropout),
  );

  descend(examples.length, settings.epochs, random, (index, pace) => {
    const embedding = embeddings[index]!;
    const mask = random.int(0, masks.length - inputs);
    for (let at = 0; at < input.length; at++)
      input[at] = (embedding[at]! - means[at]!) * scales[at]! * masks[mask + at]!;
    applyLayer(hidden, input, units);
    for (let unit = 0; unit < units.length; unit++) {
      units[unit] = units[unit]! > 0 && !random.chance(UNIT_DROPOUT) ? units[unit]! / (1 - UNIT_DROPOUT) : 0;
    }
    applyLayer(output, units, logits);
    lossGradient(task, logits, examples[index]!, gradient);
    for (let unit = 0; unit < units.length; unit++) {
      let sum = 0;
      for (let at = 0; at < logits.length; at++) sum += gradient[at]! * output.weights[at * units.length + unit]!;
      unitGradient[unit] = units[unit]! > 0 ? sum / (1 - UNIT_DROPOUT) : 0;
    }
    update(output, units, gradient, settings.rate * pace);
    update(hidden, input, unitGradient, settings.rate * pace);
  });

  // Folding the standardisation into the first layer lets inference take embeddings as they are.
  hidden.weights.forEach((weight, at) => {
    hidden.weights[at] = weight * scales[at % inputs]!;
    hidden.biases[Math.floor(at / inputs)]! -= hidden.weights[at]! * means[at % inputs]!;
  });
  return { hidden, output };
}

function randomLayer(inputs: number, outputs: number, random: Random): Layer {
  const weights = Float32Array.from({ length: inputs * outputs }, () => (2 * random.next() - 1) / Math.sqrt(inputs));
  return { weights, biases: new Float32Array(outputs) };
}

function update({ weights, biases }: Layer, input: Float32Array, gradient: Float32Array, rate: number): void {
  for (let unit = 0; unit < biases.length; unit++) {
    const step = rate * gradient[unit]!;
    if (step === 0) continue;
    biases[unit]! -= step;
    for (let at = 0, row = unit * input.length; at < input.length; at++) weights[row + at]! -= step * input[at]!;
  }
}

function standardisation(embeddings: Float32Array[]): { means: Float64Array; scales: Float64Array } {
  const means = new Float64Array(EMBEDDING_SIZE);
  const squares = new Float64Array(EMBEDDING_SIZE);
  for (const embedding of embeddings) {
    for (let at = 0; at < EMBEDDING_SIZE; at++) {
      means[at]! += embedding[at]! / embeddings.length;
      squares[at]! += embedding[at]! ** 2 / embeddings.length;
    }
  }
  // A few of the encoder's dimensions hardly vary, and must not be blown up into noise.
  return { means, scales: squares.map((square, at) => 1 / Math.sqrt(square - means[at]! ** 2 + 1e-3)) };
}
