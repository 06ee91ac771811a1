import { EMBEDDING_SIZE, WIDTH } from "../lib/labelling/models/onnx/embedding";
import type { StandardTask } from "../lib/tweet/tasks";
import type { HeadSettings } from "./fit-head";
import type { NgramSettings } from "./fit-ngrams";

export interface Settings {
  ngrams: NgramSettings;
  head: HeadSettings;
  /** The most examples that the head learns from, since embedding is the slow part of training. */
  headExamples?: number;
  /** How many model-labelled texts of other tasks the built-in model also learns from, and the weight of each. */
  distilled?: { texts: number; weight: number };
  /** Where examples are few, the models learn from validation too, once it has set their calibration and thresholds. */
  refit?: boolean;
}

// Sentiment and leaning have the most n-grams and only four logits between them, so they can afford more rows.
const MANY = 2 ** 20;
const FEW = 160_000;

/** Chosen on validation, and for crisis and topic also on held-out parts of the training data. */
export const SETTINGS: Record<StandardTask, Settings> = {
  sentiment: {
    ngrams: { rows: MANY, rate: 0.15, epochs: 4, contrast: 1, dropout: 0.3 },
    head: { inputs: EMBEDDING_SIZE, units: 48, rate: 0.001, epochs: 5, dropout: 0.1 },
    distilled: { texts: 80_000, weight: 0.5 },
  },
  emotion: {
    ngrams: { rows: FEW, rate: 0.25, epochs: 4, contrast: 1, dropout: 0.3 },
    head: { inputs: EMBEDDING_SIZE, units: 64, rate: 0.002, epochs: 4, dropout: 0.1 },
  },
  irony: {
    refit: true,
    ngrams: { rows: FEW, rate: 0.1, epochs: 8, contrast: 1, dropout: 0.6 },
    head: { inputs: EMBEDDING_SIZE, units: 32, rate: 0.001, epochs: 6, dropout: 0.3 },
  },
  offensive: {
    refit: true,
    ngrams: { rows: FEW, rate: 0.25, epochs: 4, contrast: 1, dropout: 0.3 },
    head: { inputs: WIDTH, units: 64, rate: 0.003, epochs: 10, dropout: 0.2 },
    distilled: { texts: 80_000, weight: 0.5 },
  },
  topic: {
    refit: true,
    ngrams: { rows: FEW, rate: 1, epochs: 6, contrast: 1, dropout: 0.4 },
    head: { inputs: WIDTH, units: 192, rate: 0.005, epochs: 16, dropout: 0.3 },
    distilled: { texts: 50_000, weight: 0.3 },
  },
  leaning: {
    ngrams: { rows: MANY, rate: 0.2, epochs: 4, contrast: 1, dropout: 0.3 },
    head: { inputs: EMBEDDING_SIZE, units: 32, rate: 0.001, epochs: 6, dropout: 0.1 },
    headExamples: 20_000,
  },
  crisis: {
    refit: true,
    ngrams: { rows: FEW, rate: 0.35, epochs: 4, contrast: 1, dropout: 0.3 },
    head: { inputs: EMBEDDING_SIZE, units: 48, rate: 0.001, epochs: 6, dropout: 0.3 },
  },
};
