import { z } from "zod";
import type { CollectionTerm } from "../../ml/topics/collection-terms";
import type { Baskets } from "../../ml/topics/recurring/baskets";
import { firstFrames } from "../../ml/topics/recurring/basket-runs";
import type { Recurring } from "../../ml/topics/recurring/recurring";
import { NO_TAGS, type Tags } from "../../ml/topics/recurring/tags";
import { foldWord } from "../../tweet/words/scan-text";
import { DAY, HOUR, MINUTE } from "../../tweet/zone";
import { DEFAULT_SEED, flagParam, leftOut, topParam } from "../analysis";
import { type ComputeContext, defineComputation } from "../computation";
import { sampleNote, sampleOf } from "../../query/reading/sample";
import { hideParam } from "../terms/hidden-words";
import { textsAt } from "../../query/reading/texts";
import { DEFAULT_ALIASES, aliasesIn, readAlias } from "./aliases";
import { collectionNote, collectionTermsOf, skipCollectionParam, spellingsIn } from "./collection-terms";
import { basketsOf, datedTweets } from "./frame-batches";

const FRAME_UNITS = { day: DAY, hour: HOUR, minute: MINUTE };
type FrameUnit = keyof typeof FRAME_UNITS;

const params = z.object({
  span: z
    .number()
    .int()
    .min(1)
    .max(100_000)
    .optional()
    .describe("Length of a frame, in units; by default 1, or more where tweets are sparse"),
  unit: z
    .enum(["day", "hour", "minute"])
    .optional()
    .describe("By default day, unless the tweets span too little time for three"),
  minSupport: z
    .number()
    .min(0)
    .max(1)
    .default(0.01)
    .describe("Minimum share of a frame's tweets that a set must be in"),
  minCount: z
    .number()
    .int()
    .min(1)
    .optional()
    .describe(
      "Minimum number of tweets in a frame that a set must be in; by default 0.5% of the median frame, and at least 3",
    ),
  minFrames: z.number().int().min(1).default(3).describe("Minimum number of frames that a set must be found in"),
  top: topParam(50),
  allWords: flagParam("Take every word, and not only nouns and adjectives"),
  equalOnce: flagParam("Count tweets with the same terms once in each frame"),
  alias: z
    .array(
      z
        .string()
        .refine((text) => aliasesIn([text]).every(readAlias), "write it as FROM=TO, with one word on each side"),
    )
    .default(DEFAULT_ALIASES)
    .describe(`Aliases that replace terms, as FROM=TO; by default ${DEFAULT_ALIASES.join(", ")}`),
  hide: hideParam,
  skipCollectionTerms: skipCollectionParam,
});
type Params = z.output<typeof params>;

export interface RecurringResult extends Recurring {
  span: number;
  unit: FrameUnit;
  undated: number;
  /** How many tweets were mined, and how many the filter selects. They differ only on a server or on Spark. */
  mined: number;
  selected: number;
  collectionTerms: CollectionTerm[];
}

function frameLength(times: Float64Array, { span, unit }: Params): { span: number; unit: FrameUnit } {
  const reach =
    times.reduce((most, time) => Math.max(most, time), -Infinity) -
    times.reduce((least, time) => Math.min(least, time), Infinity);
  if (span !== undefined || unit !== undefined) return { span: span ?? 1, unit: unit ?? "day" };
  if (reach <= 2 * DAY) return { span: 1, unit: reach > 2 * HOUR ? "hour" : "minute" };
  // In a frame of under 300 tweets, three matching tweets may well be chance or a single account.
  const sparse = (days: number): boolean => reach > 100 * days * DAY && times.length / (reach / (days * DAY)) < 300;
  return { span: sparse(7) ? 30 : sparse(1) ? 7 : 1, unit: "day" };
}

/** Raise this when the tagger or its input changes, to invalidate the cache. */
const TAGS = "tags-1";

const needingTags = ({ keys, offsets, conditions }: Baskets): Int32Array =>
  keys.filter((_, basket) => conditions.subarray(offsets[basket], offsets[basket + 1]).some(Boolean));

/** The tags of all the baskets that need them. Only tweets that were never tagged before are tagged now. */
async function tagsFor(baskets: Baskets, { read, run, cache }: ComputeContext): Promise<Tags> {
  const needed = needingTags(baskets).sort();
  if (needed.length === 0) return NO_TAGS;
  const known = ((await cache?.get(TAGS)) as Tags | undefined) ?? NO_TAGS;
  const isKnown = new Uint8Array(needed.at(-1)! + 1);
  for (const key of known.keys) isKnown[key] = 1;
  const lacking = needed.filter((key) => !isKnown[key]);
  if (lacking.length === 0) return known;
  const tags = await run("addTags", {
    known,
    texts: await read(({ engine }) => textsAt(engine, lacking)),
    keys: lacking,
  });
  await cache?.put(TAGS, tags);
  return tags;
}

const TRIAL = 10_000;

/** Tagging is slow, so fail early if the first frames already have twice their share of the limit on itemsets. */
async function tryFirstFrames(baskets: Baskets, context: ComputeContext): Promise<void> {
  if (baskets.keys.length < 20 * TRIAL || needingTags(baskets).length < 20 * TRIAL) return;
  const trial = firstFrames(baskets, TRIAL);
  const allowance = (2 * trial.keys.length) / baskets.keys.length;
  if (allowance < 1)
    await context.run("mineRecurring", {
      tags: await tagsFor(trial, context),
      baskets: trial,
      minFrames: Infinity,
      allowance,
    });
}

function adviceOn({ frames, fruitful }: RecurringResult, { minFrames }: Params): string {
  if (frames.length < minFrames)
    return `The tweets make only ${frames.length} of the ${minFrames} frames that a topic must be found in. Shorten the span, or lower the minimum of frames.`;
  return `No set of words recurs. Lower the minimum support or the minimum count${fruitful > 0 && minFrames > 1 ? ", or the minimum of frames" : ""}.`;
}

export const recurringTopics = defineComputation({
  name: "recurring-topics",
  title: "Recurring topics",
  method:
    "A tweet is the set of its nouns, adjectives and hashtags, after aliases; in a stated language other than English, " +
    "of all its words and hashtags. A frame starts at the first tweet not yet placed and lasts one span, its end " +
    "included. In each, FP-growth finds the sets of two or more terms that reach both thresholds. A set's weight there " +
    "is 1 + 4 × its count ÷ the frame's highest count, and its weight is the mean over its frames. A set is dropped if " +
    "a superset is found in as many frames. Short-lived topics come first. The counts have a place for every frame, " +
    "with 0 where the set is not found.",
  params,
  needs: ["time"],
  tasks: () => ["word"],
  columns: { words: "text", frames: "count", weight: "ratio", counts: "count" },

  async compute(context, given): Promise<RecurringResult> {
    const { undated, sizes, ...tweets } = await context.read(async (all) => {
      const selection = await sampleOf(all, DEFAULT_SEED, all.engine.maxFetchedTweets ?? Infinity);
      const sizes = { mined: selection.count, selected: all.count };
      return { ...(await datedTweets(selection, given.allWords)), sizes };
    });
    const { span, unit } = frameLength(tweets.times, given);
    const { minSupport, minCount, equalOnce, minFrames } = given;
    const aliases = aliasesIn(given.alias).map((alias) => readAlias(alias)!);
    const collectionTerms = given.skipCollectionTerms ? await collectionTermsOf(context, tweets.keys, aliases) : [];
    const hidden = given.hide.map((word) => foldWord(word.trim().normalize("NFC")));
    const baskets = await basketsOf(context, tweets, {
      ...{ span: span * FRAME_UNITS[unit], minSupport, minCount, equalOnce, aliases },
      hidden: [...hidden, ...spellingsIn(collectionTerms)],
    });
    await tryFirstFrames(baskets, context);
    const found = await context.run("mineRecurring", { tags: await tagsFor(baskets, context), baskets, minFrames });
    return { ...found, ...sizes, span, unit, undated, collectionTerms };
  },

  present(result, given) {
    const { topics, frames, span, unit, minCount, undated } = result;
    const rows = topics.slice(0, given.top).map((topic) => {
      const counts = frames.map(() => 0);
      topic.frames.forEach((frame, at) => (counts[frame] = topic.counts[at]!));
      return { words: topic.words, frames: topic.frames.length, weight: topic.weight, counts };
    });
    const formatCount = (count: number): string => count.toLocaleString("en");
    const notes = [
      ...(topics.length === 0 ? [adviceOn(result, given)] : []),
      ...collectionNote(result.collectionTerms),
      ...sampleNote(result.mined, result.selected),
      `${formatCount(frames.length)} ${frames.length === 1 ? "frame" : "frames"} of ${span} ${unit}${span === 1 ? "" : "s"}, with a minimum count of ${formatCount(minCount)}.`,
      ...(rows.length < topics.length
        ? [`The first ${formatCount(rows.length)} of ${formatCount(topics.length)} topics.`]
        : []),
      ...leftOut(undated, "with no time"),
    ];
    return { rows, notes };
  },
});
