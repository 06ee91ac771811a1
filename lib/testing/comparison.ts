// What engines are compared on.
import type { Analysis } from "../analyses/analysis";
import { parametersOf } from "../analyses/parameters";
import { generateSample } from "../sample/generate";

export const FILES = [
  ...generateSample({ tweets: 3000 }),
  {
    name: "odd.csv",
    text: 'screen_name,text,label\nHalvernRelief,"it\'s a ""quoted"" back\\slash 🌊 ΟΔΟΣ",it\'s\n,,\nnobody_else,,\n',
  },
  { name: "searches.csv", text: "name,query\nWater,flood*\nWater,river\nAid,donat* -is:retweet\n" },
];
export const FILTERS = [
  {},
  { author: ["HalvernRelief"] },
  {
    tz: "Asia/Kathmandu",
    from: "2023-11-10",
    to: "2023-11-25",
    language: ["en"],
    search: "A",
    type: ["original" as const, "retweet" as const],
  },
  { category: ["donation_and_volunteering", "it's", ""] },
  { hashtag: ["orvella"], group: ["Residents", ""] },
  { label: ["sentiment=positive,emotion=trust", "irony="] },
  { query: '(flood* OR "power line" OR 🌊 OR #orvella) -the -from:halvernrelief' },
  { search: "back\\slash 🌊 οδος" },
  { where: ["-hashtag=orvella (likes>=2 OR has:link OR sentiment=negative)", "-verified=true"] },
  { language: ["en"], without: ["top-authors" as const, "repeats" as const] },
];

/** Categories, a word and a hashtag, so that every parameter that takes a list finds something. */
const LISTED = ["personal", "it's", "orvella"];

/** What is computed outside SQL is the same code on both engines, so the least of it will do. */
const QUICK: Record<string, object> = {
  aggregate: { by: ["category", "time"], measure: "median:likes" },
  columns: { field: ["author", "likes", "hashtag", "media_kinds", "location", "emotion"] },
  "search-timeline": { series: ["flood* -is:retweet"], saved: ["Water"] },
  classify: { model: ["bayes"], features: 500 },
  bursts: { peaks: 5 },
  concordance: { term: "orvella" },
  "associated-words": { term: "river" },
  "lda-topics": { iterations: 2, mainLanguage: true, skipCollectionTerms: true },
  "lda-coherence": { iterations: 2, most: 3 },
  "recurring-topics": { allWords: true, minSupport: 0.05 },
  network: { nodes: 100 },
  "network-communities": { nodes: 100 },
  // This tweet has replies and retweets.
  tweet: { tweetKey: 1523 },
  thread: { tweetKey: 1523 },
  "tweet-retweets": { tweetKey: 1523 },
  // So sparse that the cut is filled up.
  "network-nodes": { kind: "quote", nodes: 15 },
};

export const paramsFor = ({ name }: Analysis, params: object = {}) => ({
  a: "type=retweet",
  minShared: 1,
  ...(name.startsWith("copy-") && { text: "Small fee applies #Orvella #FastPayout" }),
  ...QUICK[name],
  ...params,
});

/** Values for the parameters that take fields or free text, by analysis and parameter. */
const WRITTEN: Record<string, unknown[]> = {
  "aggregate.by": [["likes", "emotion"], ["hashtag", "group"], ["account_created"], ["media_kinds", "verified"]],
  "aggregate.measure": ["count", "authors", "sum:likes", "mean:followers"],
  "engagement-by.by": ["weekday", "hashtag", "has_media", "followers"],
  "bursts.peaks": [undefined],
  "timeline.perPeriod": [200],
  "columns.field": [[]],
  "search-timeline.series": [[]],
  "search-timeline.saved": [[]],
  "timeline.by": ["category", "country", "language", "type", "sentiment", "hashtag"],
  "classify.target": ["hashtag", "language"],
  "suggestions.field": ["mention", "hashtag", "group", "category", "language", "country", "source", "type", "emotion"],
  "tweets.sortBy": ["author", "text", "verified", "sentiment"],
  "tweets.with": [["followers", "hashtag", "account_created", "group"]],
  "suggestions.typed": ["halv", "relief fund"],
};

/** Each parameter that is a flag, a list, a choice or a field, set on its own. */
export function variationsOf(analysis: Analysis) {
  return parametersOf(analysis.params).flatMap(({ key, type, choices }) =>
    (
      WRITTEN[`${analysis.name}.${key}`] ??
      (type === "boolean"
        ? [true]
        : type === "array"
          ? [choices?.slice(0, 1) ?? (key === "alias" ? ["storm=orvella"] : LISTED)]
          : (choices ?? []))
    ).map((value) => ({
      [key]: value,
    })),
  );
}
