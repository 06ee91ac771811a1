import { type TextColumn, integers, sequence } from "../../dataset/buffers/columns";
import { IdTable } from "../../dataset/buffers/id-table";
import { InputError } from "../../tweet/input-error";
import type { Examples } from "../sparse";
import type { Report } from "../work";
import { readCorpus } from "./corpus";
import { TEST, TRAIN, splitByGroup } from "./split";
import { fitVocabulary, tfIdf } from "./tf-idf";

export interface Labelled {
  texts: TextColumn;
  /** Each tweet's class, as an index into `names`. */
  classes: Int32Array;
  names: string[];
  /** The user named the classes, so one that is too small to split is an error. */
  chosen: boolean;
  /** The case-folded hashtags that define the classes. They are removed from the texts. */
  hidden: string[];
  testShare: number;
  seed: number;
  features: number;
  allowLeaks: boolean;
}

export interface Prepared {
  /** `names` are the classes in use; `small` are those that were too small to split. */
  names: string[];
  small: string[];
  train: Examples;
  /** `tweets` holds the test tweets' indices in the input, and `rowOf` each one's row in the matrix. */
  test: Examples & { tweets: Int32Array; rowOf: Int32Array };
  terms: string[];
  idf: Float32Array;
}

/** Beyond this many weights, logistic regression would need more memory than a tab has. */
const MAX_WEIGHTS = 5_000_000;

/** Collapses tweets into one weighted row for each distinct pair of text and class. */
function rowsOf(
  tweets: Int32Array,
  textOf: Int32Array,
  classes: Int32Array,
): Record<"texts" | "classes" | "weights" | "rowOf", Int32Array> {
  const known = new IdTable();
  const key = new Int32Array(2);
  const texts = integers();
  const rowClasses = integers();
  const weights = integers();
  const rowOf = tweets.map((tweet) => {
    key[0] = textOf[tweet]! + 1;
    key[1] = classes[tweet]!;
    let row = known.get(key, 0);
    if (row < 0) {
      known.set(key, 0, (row = texts.length));
      texts.push(textOf[tweet]!);
      rowClasses.push(classes[tweet]!);
    }
    weights.add(row, 1);
    return row;
  });
  return { texts: texts.view(), classes: rowClasses.view().slice(), weights: weights.view().slice(), rowOf };
}

function tooSmall(small: readonly string[], left: number): InputError {
  const listed = `${small
    .slice(0, 5)
    .map((name) => `"${name}"`)
    .join(", ")}${small.length > 5 ? ` and ${small.length - 5} more` : ""}`;
  const advice =
    left >= 2 ? "Remove it from the classes, or widen the filter" : "Widen the filter, or choose other classes";
  return new InputError(
    `${listed} ${small.length === 1 ? "is" : "are"} too small to split: a class needs at least two different texts of its own, one to train on and one to test. ${advice}.`,
  );
}

/** Splits labelled tweets into a training set and a test set, and converts both to TF-IDF. */
export function prepare(given: Labelled, report: Report): Prepared {
  const { allowLeaks, features } = given;
  const corpus = readCorpus(given.texts, allowLeaks ? [] : given.hidden, (done) => report("Reading the texts", done));
  const { reader, texts, textOf } = corpus;
  const unusable = new InputError(
    "These tweets have no words to learn from, once links and the classes' own hashtags are removed. Check the text column, or widen the filter.",
  );
  if (reader.size === 0) throw unusable;

  const all = sequence(textOf.length);
  const [groupOf, groups] = allowLeaks ? [all, all.length] : [corpus.groupOf, corpus.groups];
  const split = splitByGroup(groupOf, groups, given.classes, given.names.length, given.testShare, given.seed);
  const small = split.small.map((k) => given.names[k]!);
  const names = given.names.filter((_, k) => !split.small.includes(k));
  if (names.length < 2 || (given.chosen && small.length > 0)) throw tooSmall(small, names.length);
  const renumbered = given.names.map((name) => names.indexOf(name));
  const classes = given.classes.map((k) => renumbered[k]!);

  report("Computing TF-IDF", 0);
  const tested = all.filter((tweet) => split.sides[tweet] === TEST);
  const train = rowsOf(
    all.filter((tweet) => split.sides[tweet] === TRAIN),
    textOf,
    classes,
  );
  const test = rowsOf(tested, textOf, classes);
  const counted = allowLeaks ? rowsOf(all, textOf, classes) : train;
  const vocabulary = fitVocabulary(texts, reader.size, counted.texts, counted.weights, features);
  if (vocabulary.terms.length === 0) throw unusable;
  if (vocabulary.terms.length * names.length > MAX_WEIGHTS) {
    const maxFeatures = Math.floor(MAX_WEIGHTS / names.length).toLocaleString("en");
    throw new InputError(
      `With ${names.length} classes there is room for ${maxFeatures} features. Choose fewer classes or features.`,
    );
  }
  const examples = (side: typeof train): Examples => ({
    matrix: tfIdf(texts, reader.size, side.texts, vocabulary),
    classes: side.classes,
    weights: side.weights,
    classCount: names.length,
  });
  return {
    names,
    small,
    train: examples(train),
    test: { ...examples(test), tweets: tested, rowOf: test.rowOf },
    terms: Array.from(vocabulary.terms, (term) => reader.nameOf(term)),
    idf: vocabulary.idf,
  };
}
