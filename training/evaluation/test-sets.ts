import { SENTIMENT_LANGUAGES } from "../../lib/labelling/models/model-tasks";
import type { StandardTask } from "../../lib/tweet/tasks";
import { readRows, type Row, spread } from "../data";
import { accuracy, firstLabelF1, macroF1, macroRecall, microF1, weightedF1 } from "./metrics";
import { accuracyByAuthor, calibration, firstLabelAuc, labelsPerText, type Measure, shareOfLabel } from "./measures";

export interface TestSet {
  task: StandardTask;
  on: string;
  rows: Row[];
  measures: Record<string, Measure>;
  /** How many of the measures, from the first, the product shows. */
  shown: number;
}

const LANGUAGE_NAMES = new Intl.DisplayNames("en", { type: "language" });

export function testSets(folder: string): TestSet[] {
  const sets: TestSet[] = [];
  const add = (task: StandardTask, rows: Row[], what: string, shown: number, measures: TestSet["measures"]): void => {
    sets.push({ task, rows, on: `${rows.length.toLocaleString("en")} ${what}`, shown, measures });
  };
  const test = (source: string): Row[] => readRows(folder, `${source}/test`);
  const calibrated = { "calibration error": calibration };

  add("sentiment", test("sentiment"), "English tweets of SemEval-2017", 1, {
    "macro recall": macroRecall,
    ...calibrated,
  });
  const multilingual = test("sentiment-multilingual");
  add("sentiment", multilingual, "tweets of UMSAB in eight languages", 1, { "macro F1": macroF1 });
  for (const code of SENTIMENT_LANGUAGES) {
    const rows = multilingual.filter(({ lang }) => lang === code);
    add("sentiment", rows, `${LANGUAGE_NAMES.of(code)} tweets of UMSAB`, 0, { "macro F1": macroF1 });
  }
  add("emotion", test("emotion-goemotions"), "Reddit comments of GoEmotions", 1, {
    "micro F1": microF1,
    ...calibrated,
  });
  add("emotion", test("emotion-xed"), "film subtitles of XED", 1, { "micro F1": microF1 });
  add("irony", test("irony"), "tweets of iSarcasmEval", 1, {
    "F1 of irony": firstLabelF1,
    AUC: firstLabelAuc,
    ...calibrated,
  });
  add("offensive", test("offensive"), "tweets of OLID", 1, { "macro F1": macroF1, ...calibrated });
  add("topic", test("topic"), "tweets of TweetTopic", 1, { "micro F1": microF1, ...calibrated });
  const leaning = test("leaning");
  const members = new Set(leaning.map(({ author }) => author)).size;
  add("leaning", leaning, `tweets by ${members} other members of Congress`, 2, {
    "accuracy by tweet": accuracy,
    "accuracy by author": accuracyByAuthor,
    ...calibrated,
  });
  add("crisis", test("crisis"), "tweets of CrisisLex T26 about five other disasters", 1, {
    "weighted F1": weightedF1,
    ...calibrated,
  });

  // How the models label tweets that were not collected for their task.
  const ordinary = spread(test("sentiment"), 3000);
  const what = "tweets of SemEval-2017";
  add("emotion", ordinary, what, 0, { "labels per tweet": labelsPerText });
  add("irony", ordinary, what, 0, { "share called ironic": shareOfLabel("irony") });
  add("offensive", ordinary, what, 0, { "share called offensive": shareOfLabel("offensive") });
  add("topic", ordinary, what, 0, { "labels per tweet": labelsPerText });
  add("crisis", ordinary, what, 0, { "share called not related": shareOfLabel("not_related") });
  return sets;
}
