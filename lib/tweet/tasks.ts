import { isInferred } from "./inferred";

/** A question that a model answers about each tweet, and the answers it can give. */
export interface Task {
  /** Small letters, digits and underscores, because it names tables and appears in flags. */
  name: string;
  labels: readonly string[];
  /** A tweet may get any number of the labels, and not exactly one. */
  multiple: boolean;
}

export const TASK_NAME = /^[a-z][a-z\d_]{0,39}$/;

const LABELS = {
  sentiment: "negative neutral positive",
  emotion: "anger anticipation disgust fear joy love optimism pessimism sadness surprise trust",
  irony: "irony non_irony",
  offensive: "offensive not-offensive",
  topic: `arts_&_culture business_&_entrepreneurs celebrity_&_pop_culture diaries_&_daily_life family fashion_&_style
    film_tv_&_video fitness_&_health food_&_dining gaming learning_&_educational music news_&_social_concern
    other_hobbies relationships science_&_technology sports travel_&_adventure youth_&_student_life`,
  leaning: "democrat republican",
  crisis: `affected_individuals caution_and_advice donations_and_volunteering infrastructure_and_utilities not_related
    other_useful_information sympathy_and_support`,
};

export type StandardTask = keyof typeof LABELS;

/** The tasks that the built-in models know. A user's own model can answer one of them, or add another. */
export const STANDARD_TASKS: readonly (Task & { name: StandardTask })[] = Object.entries(LABELS).map(
  ([name, labels]) => ({
    name: name as StandardTask,
    labels: labels.split(/\s+/),
    multiple: name === "emotion" || name === "topic",
  }),
);

export function isStandardTask(name: string): name is StandardTask {
  return Object.hasOwn(LABELS, name);
}

/** Whether reading a field may first need a shipped model to run. Words do, because languages choose the stop words. */
export function isComputedOnDemand(name: string): boolean {
  return isStandardTask(name) || isInferred(name) || name === "word";
}
