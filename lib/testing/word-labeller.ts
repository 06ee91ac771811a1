import type { Labeller, ModelTask } from "../labelling/labeller";
import { packLabels } from "../labelling/packed-labels";
import type { Scorers } from "../labelling/score-tweets";
import { STANDARD_TASKS } from "../tweet/tasks";

/** The labels that each cue word produces, with their probabilities. */
const CUES: Record<string, Record<string, number>> = {
  rising: { negative: 0.7, fear: 0.9, caution_and_advice: 0.8 },
  closed: { negative: 0.9, fear: 0.6, anger: 0.8, offensive: 0.7, infrastructure_and_utilities: 0.9 },
  donate: { positive: 0.8, trust: 0.7, donations_and_volunteering: 0.9, republican: 0.9 },
  baja: { positive: 0.6 },
};
/** The labels of a tweet without a cue word. */
const DEFAULT_LABELS = ["neutral", "non_irony", "not-offensive", "news_&_social_concern", "democrat", "not_related"];

const tasks: ModelTask[] = STANDARD_TASKS.map((task) => ({
  ...task,
  languages: task.name === "sentiment" ? ["en", "es"] : ["en"],
  thresholds: task.labels.map(() => 0.5),
  atLeastOne: task.name === "topic",
  trainedOn: null,
  scores: [],
}));

/** A fake model with predictable labels, for testing the code around the real models. */
export const wordLabeller: Labeller = {
  name: "Cue words",
  version: "1",
  tasks,
  async score(texts) {
    const scores = texts.flatMap((text) => {
      const cued = Object.assign(
        {},
        ...Object.keys(CUES).map((word) => text.toLowerCase().includes(word) && CUES[word]),
      );
      return tasks.flatMap(({ labels }) =>
        labels.map((label) => cued[label] ?? (DEFAULT_LABELS.includes(label) ? 0.55 : 0.1)),
      );
    });
    return Float32Array.from(scores);
  },
};

export function scorersOf(labeller: Labeller, batch = 3, threads = 1): Scorers {
  const { name, version, tasks } = labeller;
  return {
    name,
    version,
    tasks,
    batch,
    threads: Array(threads).fill((texts: string[]) => packLabels(labeller, texts)),
  };
}
