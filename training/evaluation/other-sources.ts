// Test sets from sources that no model was trained on. They are optional, and read in their publishers' formats.
import { readFileSync } from "node:fs";
import { spread } from "../data";
import { firstLabelAuc } from "./measures";
import { weightedF1 } from "./metrics";
import type { TestSet } from "./test-sets";

/** The nearest of CrisisLex's categories to each of HumAID's. */
const HUMAID: Record<string, string> = {
  caution_and_advice: "caution_and_advice",
  displaced_people_and_evacuations: "affected_individuals",
  infrastructure_and_utility_damage: "infrastructure_and_utilities",
  injured_or_dead_people: "affected_individuals",
  not_humanitarian: "not_related",
  other_relevant_information: "other_useful_information",
  requests_or_urgent_needs: "donations_and_volunteering",
  rescue_volunteering_or_donation_effort: "donations_and_volunteering",
  sympathy_and_support: "sympathy_and_support",
};

const linesOf = (path: string): string[] => readFileSync(path, "utf8").trim().split(/\r?\n/);

interface Source {
  what: string;
  read(path: string): Omit<TestSet, "on" | "shown">;
}

/** By the flag that names its file. */
export const OTHER_SOURCES: Record<"sentiment140" | "humaid", Source> = {
  sentiment140: {
    what: "tweets of Sentiment140",
    read(path) {
      const rows = spread(linesOf(path), 4000).map((line) => ({
        text: line.split('","').slice(5).join('","').slice(0, -1),
        labels: [line.startsWith('"0"') ? "negative" : "positive"],
      }));
      // It has no neutral tweets, so only the ranking can be judged.
      return { task: "sentiment", rows, measures: { "AUC of negative": firstLabelAuc } };
    },
  },
  humaid: {
    what: "tweets of HumAID about Hurricane Harvey",
    read(path) {
      const cells = linesOf(path).map((line) => line.split("\t"));
      const rows = cells.slice(1).map(([, text, label]) => ({ text: text!, labels: [HUMAID[label!]!] }));
      return { task: "crisis", rows, measures: { "weighted F1": weightedF1 } };
    },
  },
};
