import { STANDARD_TASKS, type StandardTask } from "../../tweet/tasks";
import type { ModelFiles, ModelTask } from "../labeller";
import { modelFileError } from "./weight-file";

export const SCORES_FILE = "scores.json";

/** One measure on one test set, for both models. */
export interface RecordedScore {
  task: StandardTask;
  measure: string;
  on: string;
  /** Whether the dashboard shows it. Other scores appear only in the docs. */
  shown: boolean;
  builtIn: number;
  encoder: number;
}

export const SENTIMENT_LANGUAGES = ["ar", "de", "en", "es", "fr", "hi", "it", "pt"];

const TRAINED_ON: Record<StandardTask, string> = {
  sentiment: "tweets in eight languages from SemEval-2017 and UMSAB",
  emotion: "Reddit comments from GoEmotions and film subtitles from XED, not on tweets",
  irony: "tweets from iSarcasmEval",
  offensive: "tweets from OLID",
  topic: "tweets from TweetTopic",
  leaning: "tweets by members of the US Congress in 2019 and 2020",
  crisis: "tweets about 18 disasters of 2012 and 2013 from CrisisLex T26",
};

/** The standard tasks, with the thresholds and test scores of one of the two bundled models. */
export async function modelTasks(
  shipped: ModelFiles,
  model: "builtIn" | "encoder",
  thresholds: number[][],
): Promise<ModelTask[]> {
  const scores = await readScores(shipped);
  return STANDARD_TASKS.map((task, index) => ({
    ...task,
    languages: task.name === "sentiment" ? SENTIMENT_LANGUAGES : ["en"],
    thresholds: thresholds[index]!,
    // Every tweet is about something, but many show no emotion.
    atLeastOne: task.name !== "emotion",
    trainedOn: TRAINED_ON[task.name],
    scores: scores
      .filter((score) => score.shown && score.task === task.name)
      .map((score) => ({ measure: score.measure, value: score[model], on: score.on })),
  }));
}

export async function readScores(shipped: ModelFiles): Promise<RecordedScore[]> {
  const bytes = await shipped(SCORES_FILE);
  if (!bytes) throw modelFileError(SCORES_FILE, "missing");
  try {
    return [...(JSON.parse(new TextDecoder().decode(bytes)) as RecordedScore[])];
  } catch {
    throw modelFileError(SCORES_FILE, "damaged");
  }
}
