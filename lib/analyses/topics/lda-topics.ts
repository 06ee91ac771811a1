import { z } from "zod";
import type { Engine } from "../../engine/engine";
import type { CollectionTerm } from "../../ml/topics/collection-terms";
import type { TweetWords } from "../../ml/topics/documents";
import type { LdaOutput, WordList } from "../../ml/topics/lda";
import { flagParam, leftOut, seedParam } from "../analysis";
import { type ComputeContext, defineComputation } from "../computation";
import { PER_PERIOD, type Unit, periodsOf } from "../../query/periods";
import { sampleNote, sampleOf } from "../../query/reading/sample";
import { hideParam, notHidden } from "../terms/hidden-words";
import { dictionaryOf, keysOf, tweetPeriods } from "../../query/reading/columns";
import { longColumns } from "../../query/reading/long-columns";
import { collectionNote, collectionTermsOf, skipCollectionParam, spellingsIn } from "./collection-terms";
import { type OtherLanguages, inMainLanguage, languageNote } from "./main-language";

export interface TopicModel extends LdaOutput {
  unit: Unit;
  periods: string[];
  /** For each topic, its tweets in each period. */
  courses: number[][];
  /** How many of the filter's tweets are modelled. Beyond a million, `keys` are a sample of them. */
  selected: number;
  otherLanguages: OtherLanguages | null;
  collectionTerms: CollectionTerm[];
}

const MAX_PERIODS = 90;
const LONGER: Partial<Record<Unit, Unit>> = { day: "week", week: "month" };

const SAMPLER = {
  iterations: z.number().int().min(1).max(5000).default(100).describe("Iterations of the Gibbs sampler"),
  seed: seedParam,
  countCopies: flagParam("Learn from every tweet, including duplicate texts"),
  hide: hideParam,
  skipCollectionTerms: skipCollectionParam,
  mainLanguage: flagParam("Leave out the tweets that state another language than the most common one"),
};

export async function wordsOf(engine: Engine, keys: Int32Array, hide: readonly string[]): Promise<TweetWords> {
  const rows = await longColumns(engine, "tweet_words", keys, ["word_key"], notHidden("x.word_key", hide));
  return { keys, ...rows, words: await dictionaryOf(engine, "word") };
}

/** The words of some tweets, without the hidden ones and, if asked, without the collection terms. */
async function modelledWords(
  context: ComputeContext,
  keys: Int32Array,
  hide: readonly string[],
  skipCollectionTerms: boolean,
): Promise<TweetWords & { collectionTerms: CollectionTerm[] }> {
  const collectionTerms = skipCollectionTerms ? await collectionTermsOf(context, keys, []) : [];
  const hidden = [...hide, ...spellingsIn(collectionTerms)];
  return { ...(await context.read(({ engine }) => wordsOf(engine, keys, hidden))), collectionTerms };
}

/** The first words of a list, the most probable first. */
export const listedWords = ({ words }: WordList, top: number): WordList["words"] =>
  words.slice(0, top).sort((a, b) => b.weight - a.weight);

/** The coherence of as many of a topic's words as are listed, from two to ten. */
export const coherenceOf = ({ coherences }: WordList, words: number): number =>
  coherences[Math.min(Math.max(words - 2, 0), coherences.length - 1)]!;

const formatCount = (count: number): string => count.toLocaleString("en");

const MIN_TEXTS = 10;

export const hasTooFewTexts = ({ documents, topics }: { documents: number; topics: readonly unknown[] }): boolean =>
  documents < MIN_TEXTS * topics.length;

export const ldaTopics = defineComputation({
  name: "lda-topics",
  title: "Topics",
  method:
    "Latent Dirichlet allocation on the words that top-words counts, by collapsed Gibbs sampling. Rare words and those " +
    "in more texts than a topic would hold are left out, and tweets with the same words are learned from once. A word's " +
    "weight is its probability in the topic. A topic's share is of the tweets whose main topic it is, copies " +
    "included; topics are numbered from the largest. Coherence is the mean NPMI of the pairs among the listed words, " +
    "up to ten: from −1 to 1, and above 0 where they meet more often than by chance.",
  params: z.object({
    topics: z.number().int().min(2).max(100).default(3).describe("How many topics to find"),
    words: z.number().int().min(1).max(50).default(5).describe("How many words to list for each"),
    rank: z
      .enum(["frequent", "distinctive"])
      .default("frequent")
      .describe("List the most probable words, or favour those that other topics lack"),
    ...SAMPLER,
  }),
  needs: [],
  tasks: () => ["word"],
  columns: { topic: "count", word: "word", weight: "ratio", topic_share: "share", coherence: "ratio", tweets: "count" },

  async compute(context, { hide, skipCollectionTerms, mainLanguage, ...settings }): Promise<TopicModel> {
    const { periods, periodOf, keys, ...scope } = await context.read(async (filtered) => {
      const [all, otherLanguages] = mainLanguage ? await inMainLanguage(filtered) : [filtered, null];
      const selection = await sampleOf(all, settings.seed);
      const usual = await periodsOf(selection, undefined, { perPeriod: PER_PERIOD.shares });
      // Use a longer unit, because many lines over many periods are unreadable.
      const longer = usual.labels.length > MAX_PERIODS && LONGER[usual.unit];
      const periods = longer ? await periodsOf(selection, longer) : usual;
      return { periods, selected: all.count, otherLanguages, ...(await tweetPeriods(selection, periods)) };
    });
    const { collectionTerms, ...input } = await modelledWords(context, keys, hide, skipCollectionTerms);
    const output = await context.run("findTopics", { ...settings, ...input });
    const courses = output.topics.map(() => periods.labels.map(() => 0));
    output.topicOf.forEach(
      (topic, tweet) => topic >= 0 && periodOf[tweet]! >= 0 && courses[topic]![periodOf[tweet]!]!++,
    );
    return { ...output, ...scope, unit: periods.unit, periods: periods.labels, courses, collectionTerms };
  },

  present(model, { words, rank, countCopies }) {
    const { topics, keys, documents, vocabulary, ubiquitous, selected } = model;
    const placed = topics.reduce((sum, { tweets }) => sum + tweets, 0);
    const rows = topics.flatMap((topic, index) =>
      listedWords(topic[rank], words).map(({ word, weight }) => ({
        topic: index + 1,
        word,
        weight,
        topic_share: topic.tweets / placed,
        coherence: coherenceOf(topic[rank], words),
        tweets: topic.tweets,
      })),
    );
    const notes = [
      ...(hasTooFewTexts(model)
        ? [`Too few texts for ${topics.length} topics: with under ${MIN_TEXTS} each, they are mostly chance.`]
        : []),
      ...languageNote(model.otherLanguages),
      ...collectionNote(model.collectionTerms),
      ...sampleNote(keys.length, selected),
      `Learned from ${formatCount(documents)} ${countCopies ? "tweets" : "different texts"} and ${formatCount(vocabulary)} words.`,
      ...(ubiquitous.length > 0 ? [`Left out as too common: ${ubiquitous.join(", ")}.`] : []),
      ...leftOut(keys.length - placed, "with none of these words, and so with no topic"),
    ];
    return { rows, notes };
  },
});

const COUNTS = [2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 40, 50];

export const ldaCoherence = defineComputation({
  name: "lda-coherence",
  title: "Coherence by number of topics",
  method:
    "The mean coherence (NPMI) of the first ten words of the topics that LDA finds, for several numbers of topics, on " +
    "at most 30,000 of the texts. The highest is suggested. Take it as a hint, and read the topics.",
  params: z.object({
    most: z.number().int().min(3).max(50).default(20).describe("The largest number of topics to try"),
    ...SAMPLER,
  }),
  needs: [],
  tasks: () => ["word"],
  columns: { topics: "count", coherence: "ratio", suggested: "flag" },

  async compute(context, { hide, skipCollectionTerms, mainLanguage, most, ...settings }) {
    const keys = await context.read(async (filtered) => {
      const [all] = mainLanguage ? await inMainLanguage(filtered) : [filtered];
      return keysOf(await sampleOf(all, settings.seed));
    });
    const input = await modelledWords(context, keys, hide, skipCollectionTerms);
    const counts = COUNTS.filter((count) => count <= most);
    return { counts, ...(await context.run("compareTopicCounts", { ...input, ...settings, counts })) };
  },

  present({ counts, coherences, documents, compared }) {
    const best = coherences.indexOf(Math.max(...coherences));
    return {
      rows: counts.map((topics, index) => ({ topics, coherence: coherences[index]!, suggested: index === best })),
      notes:
        compared < documents
          ? [`Compared on a random ${formatCount(compared)} of ${formatCount(documents)} texts.`]
          : [],
    };
  },
});
