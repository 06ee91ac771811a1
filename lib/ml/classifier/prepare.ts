import { type TextColumn, integers, sequence } from "../../dataset/columns";
import { IdTable } from "../../dataset/id-table";
import { InputError } from "../../tweet/input-error";
import type { Examples } from "../sparse";
import type { Report } from "../work";
import { readCorpus } from "./corpus";
import { TEST, TRAIN, splitByGroup } from "./split";
import { fitVocabulary, tfIdf } from "./tf-idf";

export interface Labelled {
  texts: TextColumn;
  /** Each tweet's class, as its place in `names`. */
  classes: Int32Array;
  names: string[];
  /** The classes were asked for by name, so none may be left out. */
  chosen: boolean;
  /** The hashtags that gave the classes, folded. */
  hidden: string[];
  testShare: number;
  seed: number;
  features: number;
  allowLeaks: boolean;
}

export interface Prepared {
  /** The classes that could be split, and those that could not. */
  names: string[];
  small: string[];
  train: Examples;
  /** `tweets` are the places of the test tweets among those given, and `rowOf` has each one's row. */
  test: Examples & { tweets: Int32Array; rowOf: Int32Array };
  terms: string[];
  idf: Float32Array;
}

/** Beyond this many weights, logistic regression would need more memory than a tab has. */
const MAX_WEIGHTS = 5_000_000;

/** A row for each distinct text and class among some tweets. */
function rowsOf(
  tweets: Int32Array,
  textOf: Int32Array,
  classes: Int32Array,
): Record<"texts" | "classes" | "weights" | "rowOf", Int32Array> {
  const known = new IdTable();
  const key = new Int32Array(2);
  const texts = integers();
  const own = integers();
  const weights = integers();
  const rowOf = tweets.map((tweet) => {
    key[0] = textOf[tweet]! + 1;
    key[1] = classes[tweet]!;
    let row = known.get(key, 0);
    if (row < 0) {
      known.set(key, 0, (row = texts.length));
      texts.push(textOf[tweet]!);
      own.push(classes[tweet]!);
    }
    weights.add(row, 1);
    return row;
  });
  return { texts: texts.view(), classes: own.view().slice(), weights: weights.view().slice(), rowOf };
}

function tooSmall(small: readonly string[], left: number): InputError {
  const listed = `${small
    .slice(0, 5)
    .map((name) => `"${name}"`)
    .join(", ")}${small.length > 5 ? ` and ${small.length - 5} more` : ""}`;
  const advice =
    left >= 2 ? "Leave that out of the classes, or widen the filter" : "Widen the filter, or choose other classes";
  return new InputError(
    `${listed} ${small.length === 1 ? "is" : "are"} too small to split: a class needs at least two different texts of its own, one to train on and one to test. ${advice}.`,
  );
}

/** Splits labelled tweets, and turns both sides into TF-IDF. */
export function prepare(given: Labelled, report: Report): Prepared {
  const { allowLeaks, features } = given;
  const corpus = readCorpus(given.texts, allowLeaks ? [] : given.hidden, (done) => report("Reading the texts", done));
  const { reader, texts, textOf } = corpus;
  const unusable = new InputError(
    "These tweets have no words to learn from, once links and the classes' own hashtags are taken out. Check the text column, or widen the filter.",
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

  report("Weighing the words", 0);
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
    const most = Math.floor(MAX_WEIGHTS / names.length).toLocaleString("en");
    throw new InputError(`With ${names.length} classes there is room for ${most} features. Choose fewer of either.`);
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
