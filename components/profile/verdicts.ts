// The short answers at the top of a profile.
import type { PoliticalRow } from "@/lib/analyses/profile/political-tweets";
import { type LeaningRow, MIN_FOR_LEANING } from "@/lib/analyses/tone/leaning";
import type { ToneRow } from "@/lib/analyses/tone/tone";
import type { Verdict } from "../links/link-findings";
import {
  MIN_BASE_TWEETS,
  MIN_LEADER_TWEETS,
  areClose,
  describeCoverage,
  joinSentences,
  listNames,
} from "../findings/finding-rules";
import { isolated, sumOf } from "../findings/findings";
import { formatCount, formatShare, labelOf, plural } from "../view/format";

/** An account that seldom names US politics gets no leaning, because its score would come from its other tweets. */
export const MIN_POLITICAL_SHARE = 0.1;
/** A smaller share of an account's tweets is not a main interest. */
const MIN_TOPIC_SHARE = 0.15;
const MIN_TERM_SHARE = 0.01;
const MAX_TOPICS = 2;
/** Within this distance from the middle of the scale, a resemblance is slight. */
const SLIGHT = 0.1;

const UNSCORED: Verdict = {
  answer: "Unknown",
  basis: "None of its tweets has text in a language that the model knows.",
  known: false,
};

const scoredOf = (rows: readonly ToneRow[]): number => rows[0]?.scored ?? 0;
const largestFirst = (rows: readonly ToneRow[]): ToneRow[] =>
  rows.filter(({ label, tweets }) => label !== null && tweets > 0).sort((a, b) => b.tweets - a.tweets);

const totalOf = (rows: readonly ToneRow[]): number =>
  scoredOf(rows) + sumOf(rows, ({ label, tweets }) => (label === null ? tweets : 0));

/** "its 40 tweets", or "the 40 tweets with a score (10% of all)". */
const describeBase = (rows: readonly ToneRow[]): string =>
  describeCoverage(scoredOf(rows), totalOf(rows), "a score") || `its ${plural(scoredOf(rows), "tweet")}`;

const amountOf = ({ tweets, scored }: ToneRow): string =>
  scored < MIN_BASE_TWEETS ? formatCount(tweets) : formatShare(tweets / scored);

/** A hashtag or a word, as it is shown. */
export interface Term {
  label: string;
  tweets: number;
}

const mainTopics = (rows: readonly ToneRow[]): ToneRow[] =>
  largestFirst(rows)
    .filter(
      ({ tweets, scored }) =>
        scored >= MIN_BASE_TWEETS && tweets >= Math.max(MIN_LEADER_TWEETS, scored * MIN_TOPIC_SHARE),
    )
    .slice(0, MAX_TOPICS);

/** The hashtags or words that are in enough of an account's `total` tweets to be an interest. */
export const recurring = <T extends { tweets: number }>(terms: readonly T[], total: number): T[] =>
  terms.filter(({ tweets }) => tweets >= Math.max(MIN_LEADER_TWEETS, total * MIN_TERM_SHARE));

/** Hashtags and words are counted, so they come before the model's topics, which are a guess. */
export function judgeInterests(
  leading: readonly Term[],
  kind: "hashtag" | "word",
  topics: readonly ToneRow[],
): Verdict {
  const main = mainTopics(topics);
  const shares = listNames(main.map((row) => `${labelOf("tone", row.label).toLowerCase()} in ${amountOf(row)}`));
  const byModel = main.length > 0 && `The model finds ${shares} of ${describeBase(topics)}.`;
  if (leading.length > 0)
    return {
      answer: leading.map(({ label }) => isolated(label)).join(", "),
      basis: joinSentences(`Its most used ${kind}${leading.length > 1 ? "s" : ""}.`, byModel),
      known: true,
    };
  if (byModel) return { answer: labelOf("tone", main[0]!.label), basis: byModel, known: true };
  return {
    answer: "None stands out",
    basis: "No hashtag or word recurs often enough.",
    known: false,
  };
}

export function judgeSentiment(rows: readonly ToneRow[]): Verdict {
  const scored = scoredOf(rows);
  if (scored === 0) return UNSCORED;
  if (scored < MIN_LEADER_TWEETS) {
    const basis = `The model could score only ${scored} of its ${plural(totalOf(rows), "tweet")}.`;
    return { answer: "Too few to tell", basis, known: false };
  }
  const ranked = largestFirst(rows);
  const parts = listNames(ranked.map((row) => `${amountOf(row)} ${labelOf("tone", row.label).toLowerCase()}`));
  const basis = `Of ${describeBase(rows)}, the model calls ${parts}.`;
  if (scored < MIN_BASE_TWEETS) return { answer: "Too few to tell", basis, known: false };
  const { label, tweets } = ranked[0]!;
  const name = labelOf("tone", label).toLowerCase();
  if (areClose(tweets, ranked[1]?.tweets ?? 0)) return { answer: "Mixed", basis, known: true };
  return { answer: tweets > scored / 2 ? `Mostly ${name}` : `Most often ${name}`, basis, known: true };
}

export const leaningApplies = ({ scored, political }: PoliticalRow): boolean =>
  political >= MIN_FOR_LEANING && political >= scored * MIN_POLITICAL_SHARE;

export function explainNoLeaning({ political }: PoliticalRow): string {
  const found = political === 0 ? "none" : formatCount(political);
  return political < MIN_FOR_LEANING
    ? `No political leaning is given: it needs ${MIN_FOR_LEANING} English tweets about US politics, and ${found} ${political > 1 ? "were" : "was"} found.`
    : `No political leaning is given: under ${formatShare(MIN_POLITICAL_SHARE)} of its English tweets name US politics.`;
}

/** Always a resemblance of the writing, never a statement about the person. */
export function judgeLeaning({ score, low, high, tweets }: LeaningRow): Verdict | null {
  if (score === null) return null;
  const party = high! < 0.5 ? "Democrats" : low! > 0.5 ? "Republicans" : null;
  const degree = Math.abs(score - 0.5) < SLIGHT ? "slightly more" : "more";
  return {
    answer: party ? `Reads ${degree} like ${party}` : "Reads like neither party",
    basis: `Its ${plural(tweets, "English tweet")}, compared with those of members of the US Congress.`,
    known: true,
  };
}
