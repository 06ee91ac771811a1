// The operators that people know from X, as tests on fields.
import { type FilterTree, type Term, allOf, not } from "./tree";

const is = (field: string, value: string): FilterTree => ({ op: "=", field, values: [value] });
const has = (field: string): FilterTree => ({ op: "has", field });
const matches = (field: string, term: Term): FilterTree => ({ op: "term", field, term });

/** What can follow `is:`, `has:`, `filter:` and `exclude:`. */
export const TRAITS: { operator: "is" | "has"; names: string[]; meaning: string; tree: FilterTree }[] = [
  {
    operator: "is",
    names: ["retweet", "retweets", "nativeretweets"],
    meaning: "Retweets",
    tree: is("type", "retweet"),
  },
  { operator: "is", names: ["reply", "replies"], meaning: "Replies", tree: is("type", "reply") },
  { operator: "is", names: ["quote", "quotes"], meaning: "Quotes", tree: is("type", "quote") },
  { operator: "is", names: ["original"], meaning: "Not a retweet, reply or quote", tree: is("type", "original") },
  { operator: "is", names: ["verified"], meaning: "By a verified account", tree: is("verified", "true") },
  { operator: "has", names: ["media"], meaning: "With a photo or video", tree: is("has_media", "true") },
  { operator: "has", names: ["images"], meaning: "With a photo", tree: is("media_kinds", "photo") },
  { operator: "has", names: ["videos"], meaning: "With a video", tree: is("media_kinds", "video") },
  { operator: "has", names: ["links"], meaning: "With a link", tree: has("link") },
  { operator: "has", names: ["hashtags"], meaning: "With a hashtag", tree: has("hashtag") },
  { operator: "has", names: ["mentions"], meaning: "Mentions an account", tree: has("mention") },
];

/** X writes a moment as `2020-11-03_14:30:00_UTC`. */
const boundOf = ({ text }: Term): string => text.replace(/^([\d-]+)_([\d:]+)/, "$1T$2").replace(/_UTC$/, "Z");

export interface Operator {
  meaning: string;
  /** A whole test that uses it. */
  example: string;
  /** The field whose values follow it. */
  field?: string;
  /** Null if it does not take this value. */
  read(value: Term): FilterTree | null;
}

const onField = (field: string, meaning: string, example: string): Operator => ({
  meaning,
  example,
  field,
  read: (term) => matches(field, term),
});

const onBound = (field: string, op: ">=" | "<", meaning: string, example: string): Operator => ({
  meaning,
  example,
  field,
  read: (term) => ({ op, field, value: boundOf(term) }),
});

const toward = (type: string, meaning: string, example: string): Operator => ({
  meaning,
  example,
  field: "toward",
  read: (term) => allOf(is("type", type), matches("toward", term)),
});

function traitOf({ text }: Term, operator?: "has"): FilterTree | null {
  const named = TRAITS.filter(({ names }) => names.includes(text.toLowerCase()));
  return named.find((trait) => !operator || trait.operator === operator)?.tree ?? null;
}

export const OPERATORS = new Map<string, Operator>([
  ["from", onField("author", "Written by an account", "from:name")],
  ["to", toward("reply", "Replies to an account", "to:name")],
  ["retweets_of", toward("retweet", "Retweets of an account", "retweets_of:name")],
  ["url", onField("link", "Links to a site or page", "url:example.org")],
  ["lang", onField("language", "In a language", "lang:en")],
  ["since", onBound("time", ">=", "On or after a day", "since:2020-11-03")],
  ["until", onBound("time", "<", "Before a day", "until:2020-11-10")],
  ["min_faves", onBound("likes", ">=", "At least so many likes", "min_faves:100")],
  ["min_retweets", onBound("retweets", ">=", "At least so many retweets", "min_retweets:10")],
  ["min_replies", onBound("replies", ">=", "At least so many replies", "min_replies:5")],
  ["is", { meaning: "Retweets, replies, quotes or verified", example: "is:retweet", read: (term) => traitOf(term) }],
  [
    "has",
    {
      meaning: "With media, links or any field",
      example: "has:media",
      // `has:replies` asks for the field of that name, and `has:"links"` for a column that is called so.
      read: (term) => (term.phrase ? null : traitOf(term, "has")) ?? has(term.text),
    },
  ],
  ["filter", { meaning: "The same as is: and has:", example: "filter:retweets", read: (term) => traitOf(term) }],
  [
    "exclude",
    {
      meaning: "The opposite of filter:",
      example: "exclude:replies",
      read: (term) => traitOf(term) && not(traitOf(term)!),
    },
  ],
]);
