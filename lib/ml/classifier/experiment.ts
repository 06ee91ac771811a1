import { type Examples, topIndices } from "../sparse";
import type { Work } from "../work";
import { fitBayes } from "./models/bayes";
import { type Curves, curvesOf, meanAuc } from "./curves";
import { MAX_DRAWS, TREES, fitForest } from "./models/forest";
import { linearImportances } from "./models/linear";
import { type Scores, confusionOf, f1Interval, scoresOf } from "./metrics";
import { MODEL_NAMES, type ModelName } from "./model-names";
import { type Labelled, type Prepared, prepare } from "./prepare";
import { fitRelevantLogistic, textsByClass } from "./models/relevance";
import { type Fitted, predict } from "./trained";

export interface Experiment extends Labelled {
  /** Each tweet's key in its dataset. */
  keys: Int32Array;
  models: ModelName[];
  notes: string[];
}

export interface ModelResult extends Scores {
  name: ModelName;
  seconds: number;
  f1_low: number;
  f1_high: number;
  auc: number | null;
  confusion: number[][];
  curves: (Curves | null)[];
  /** For each class, its most predictive terms. Saved runs store them under this name. */
  telling: { term: string; weight: number }[][];
  /** For each test tweet, the predicted class and its probability. */
  predicted: Int32Array;
  confidence: Float32Array;
  model: Fitted;
}

export interface Outcome extends Pick<Prepared, "terms" | "idf"> {
  classes: string[];
  hidden: string[];
  train: number;
  test: { keys: Int32Array; classes: Int32Array };
  /** The scores of always predicting the largest training class. */
  baseline: Scores & { guess: string };
  results: ModelResult[];
  notes: string[];
}

const SMOOTHING = 0.05;
const TOP_TERMS = 15;

const total = (weights: Int32Array): number => weights.reduce((sum, weight) => sum + weight, 0);

async function fit(
  name: ModelName,
  train: Examples,
  texts: Int32Array,
  seed: number,
  work: Work,
): Promise<{ model: Fitted; importances: Float32Array; note?: string }> {
  const report = (done: number): void => work.report(`Training: ${MODEL_NAMES[name]}`, done);
  report(0);
  if (name === "forest") {
    const note = `Each of the forest's ${TREES} trees was trained on a sample of ${MAX_DRAWS.toLocaleString("en")} training tweets.`;
    const forest = await fitForest(train, seed, { ...work, report: (_, done) => report(done) });
    return { ...forest, note: total(train.weights) > MAX_DRAWS ? note : undefined };
  }
  const { model, converged } =
    name === "bayes"
      ? { model: fitBayes(train, SMOOTHING), converged: true }
      : fitRelevantLogistic(train, texts, report);
  return {
    model,
    importances: linearImportances(model, train.classCount),
    note: converged ? undefined : "Logistic regression stopped before it had converged.",
  };
}

/**
 * Each class's top terms. Terms that share a stem are listed once, and terms that are rare in the class are skipped.
 */
function topTerms({ terms, names }: Prepared, importances: Float32Array, texts: Int32Array): ModelResult["telling"] {
  return names.map((_, k) => {
    const counts = terms.map((_, column) => texts[column * names.length + k]!);
    const minTexts = Math.max(Math.min(5, Math.floor(counts[topIndices(counts, 1)[0]!]! / 10)), 1);
    const termScores = terms.map((_, column) =>
      counts[column]! >= minTexts ? importances[column * names.length + k]! : 0,
    );
    const top = topIndices(termScores, TOP_TERMS * 3).filter((column) => termScores[column]! > 0);
    const stemOf = (term: string): string =>
      term.includes(" ") ? term : [...term.replace("*", "")].slice(0, 5).join("");
    const stems = top.map((column) => stemOf(terms[column]!));
    return top
      .filter((column, at) => /^[#@]/.test(terms[column]!) || stems.indexOf(stems[at]!) === at)
      .slice(0, TOP_TERMS)
      .map((column) => ({ term: terms[column]!, weight: termScores[column]! }));
  });
}

function evaluate({ test }: Prepared, model: Fitted, seed: number): Omit<ModelResult, "name" | "seconds" | "telling"> {
  const { classCount, rowOf } = test;
  const probabilities = predict(model, test.matrix, classCount);
  const predicted = test.classes.map(
    (_, row) => topIndices(probabilities.subarray(row * classCount, (row + 1) * classCount), 1)[0]!,
  );
  const confusion = confusionOf({ ...test, predicted });
  const scores = scoresOf(confusion);
  const curves = confusion.map((_, k) => curvesOf(test, probabilities, k));
  const [f1_low, f1_high] = f1Interval({ ...test, predicted }, seed);
  return {
    ...scores,
    f1_low,
    f1_high,
    auc: meanAuc(
      curves,
      scores.byClass.map(({ support }) => support),
    ),
    confusion,
    curves,
    predicted: rowOf.map((row) => predicted[row]!),
    confidence: Float32Array.from(rowOf, (row) => probabilities[row * classCount + predicted[row]!]!),
    model,
  };
}

/** Splits the tweets, trains each model on the training set, and evaluates it on the test set. */
export async function runExperiment(given: Experiment, work: Work): Promise<Outcome> {
  const prepared = prepare(given, work.report);
  const { names, small, train, test, terms, idf } = prepared;
  const notes = [...given.notes];
  if (small.length > 0) notes.push(`Left out because they are too small to split: ${small.join(", ")}.`);

  const results = [] as ModelResult[];
  const texts = textsByClass(train);
  for (const name of given.models) {
    const start = performance.now();
    const { model, importances, note } = await fit(name, train, texts, given.seed, work);
    const seconds = (performance.now() - start) / 1000;
    work.report(`Testing: ${MODEL_NAMES[name]}`, 0);
    results.push({
      name,
      seconds,
      telling: topTerms(prepared, importances, texts),
      ...evaluate(prepared, model, given.seed),
    });
    if (note) notes.push(note);
  }

  const sizes = names.map(() => 0);
  train.classes.forEach((k, row) => (sizes[k]! += train.weights[row]!));
  const [largest] = topIndices(sizes, 1) as [number];
  return {
    classes: names,
    hidden: given.allowLeaks ? [] : given.hidden,
    terms,
    idf,
    train: total(train.weights),
    test: {
      keys: test.tweets.map((tweet) => given.keys[tweet]!),
      classes: test.rowOf.map((row) => test.classes[row]!),
    },
    baseline: {
      ...scoresOf(confusionOf({ ...test, predicted: test.classes.map(() => largest) })),
      guess: names[largest]!,
    },
    results,
    notes,
  };
}
