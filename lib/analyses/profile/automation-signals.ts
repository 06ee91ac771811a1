import { sql } from "../../dataset/sql";
import { dateOnlyCondition } from "../../query/date-only";
import { authorsCalled } from "../../query/filter/values";
import { select } from "../../query/select";
import type { Selection } from "../../query/selection";
import { InputError } from "../../tweet/input-error";
import { NO_PARAMS, defineAnalysis } from "../analysis";
import { requireAuthor } from "./profile";
import { BREAK_HOURS, MIN_TWEETS, MIN_WORDS, SIGNALS, type Signal, signalValues, spansADay } from "./signal-values";

export interface SignalRow {
  signal: Signal;
  value: number | null;
  /** The median of the compared accounts, and their 10th and 90th percentiles. */
  typical: number | null;
  low: number | null;
  high: number | null;
  accounts: number;
  /** The share of the compared accounts that have a lower value. */
  share_lower: number | null;
  tweets: number | null;
  /** Why there is no value. */
  reason: string | null;
}

export const MIN_ACCOUNTS = 10;

type Measured = Omit<SignalRow, "signal" | "reason" | "share_lower"> & { signal: number; below: number };

/** Engines interpolate in different orders, which changes the last digits. */
const rounded = (value: number | null): number | null => (value === null ? null : Number(value.toPrecision(10)));

async function reasonsOf(selection: Selection): Promise<Record<Signal, string>> {
  const { engine } = selection;
  const has = (field: string): boolean => engine.facts.fields.includes(field);
  const noTimes = !has("time") && "the files state no times";
  const tooFew = selection.count < MIN_TWEETS && `it has fewer than ${MIN_TWEETS} tweets here`;
  const untimed = (await dateOnlyCondition(engine))
    ? `fewer than ${MIN_TWEETS} of its tweets have a time of day`
    : `it tweeted at fewer than ${MIN_TWEETS} different times`;
  const noAge = noTimes || (!has("account_created") && "the files do not say when accounts were created");
  return {
    tweets_per_active_day: noTimes || tooFew || `fewer than ${MIN_TWEETS} of its tweets have a time`,
    regular_intervals: noTimes || tooFew || untimed,
    hours_without_break: noTimes || tooFew || (spansADay(selection) ? untimed : "the dataset covers less than a day"),
    copies: tooFew || `fewer than ${MIN_TWEETS} of its tweets are its own and have ${MIN_WORDS} words or more`,
    account_age_days: noAge || "its date of creation is missing, or is not before its tweets",
    lifetime_tweets_per_day:
      noAge ||
      (has("lifetime_tweets")
        ? "its date of creation or its lifetime count is missing"
        : "the files state no lifetime counts of tweets"),
  };
}

export const automationSignals = defineAnalysis({
  name: "automation-signals",
  title: "Signals of automation",
  method:
    "Measures of one account, which the author filter names, beside those of the accounts that the rest of the filter " +
    "selects. Tweets per active day counts only the days on which it tweeted. Regular intervals is the share of the " +
    "intervals between its tweets that are within 10% of the one before. Hours without break is its longest run of " +
    `tweets with no pause of ${BREAK_HOURS} hours. Copies is the share of its tweets, other than retweets, that have ` +
    "exactly the same set of words as another such tweet by anyone; words are those that top-words counts, and a " +
    `tweet needs ${MIN_WORDS}. Each of these needs ${MIN_TWEETS} tweets. Account age is taken at its first selected ` +
    "tweet. Lifetime tweets per day is the count on its profile over its age at its last tweet in the dataset, which " +
    "is too high if the tweets were collected long after. Typical is the median of the accounts that have the " +
    `signal, and low and high are their 10th and 90th percentiles; these need ${MIN_ACCOUNTS} accounts. There is no ` +
    "score and no verdict.",
  params: NO_PARAMS,
  needs: ["author"],
  columns: {
    signal: "text",
    value: "number",
    typical: "number",
    low: "number",
    high: "number",
    accounts: "count",
    share_lower: "share",
    tweets: "count",
    reason: "text",
  },

  async run(selection) {
    const { engine, filter } = selection;
    const keys = await engine.query<{ k: number }>(authorsCalled(requireAuthor(selection)));
    if (keys.length > 1) throw new InputError("This analysis is about one account, and the filter names several.");
    if (keys.length === 0 || selection.count === 0) return { rows: [] };

    const values = await signalValues(await select(engine, { ...filter, author: [] }));
    const typical = await engine.materialize(sql`
      SELECT signal, count(*) AS accounts, median(value) AS typical,
        percentile_cont(0.1) WITHIN GROUP (ORDER BY value) AS low, percentile_cont(0.9) WITHIN GROUP (ORDER BY value) AS high
      FROM ${values} q GROUP BY signal`);
    const found = await engine.query<Measured>(sql`
      SELECT s.*, own.value, own.tweets, own.below
      FROM ${typical} s LEFT JOIN (
        SELECT a.signal, a.value, a.tweets, count(CASE WHEN b.value < a.value THEN 1 END) AS below
        FROM ${values} a JOIN ${values} b ON b.signal = a.signal
        WHERE a.author_key = ${keys[0]!.k} GROUP BY a.signal, a.value, a.tweets
      ) own ON own.signal = s.signal`);

    const reasons = await reasonsOf(selection);
    const rows = SIGNALS.map((signal, place): SignalRow => {
      const measured = found.find((one) => one.signal === place);
      const value = rounded(measured?.value ?? null);
      const compared = measured && measured.accounts >= MIN_ACCOUNTS ? measured : undefined;
      return {
        signal,
        value,
        typical: rounded(compared?.typical ?? null),
        low: rounded(compared?.low ?? null),
        high: rounded(compared?.high ?? null),
        accounts: measured?.accounts ?? 0,
        share_lower: compared && value !== null ? compared.below / compared.accounts : null,
        tweets: measured?.tweets ?? null,
        reason: value === null ? reasons[signal] : null,
      };
    });
    const notes = [
      "None of these proves automation: newsrooms, shared accounts and scheduled posts can look the same.",
      "A collection by keyword or a sample holds only some of an account's tweets, so it understates the rate and the hours without a break, and can hide a schedule.",
      ...(rows.some(({ signal, value }) => signal === "lifetime_tweets_per_day" && value !== null)
        ? ["The lifetime rate is too high if these tweets were collected long after they were posted."]
        : []),
    ];
    return { rows, notes };
  },
});
