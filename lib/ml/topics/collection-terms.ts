// Finds the terms that tweets were collected or filtered by. They would be part of nearly every topic.
import { termTable } from "./recurring/term-table";
import { type TermInput, TweetTerms } from "./recurring/tweet-terms";

export interface CollectionTerm {
  term: string;
  /** Other spellings of the term, and longer terms that stand in for it, the most common first. */
  variants: string[];
  /** The share of the tweets that have the term or a variant. */
  share: number;
}

interface Term {
  name: string;
  letters: string;
  tweets: Set<number>;
}

/** A term with its variants, and the tweets that have any of them. */
interface Family {
  term: Term;
  variants: Term[];
  tweets: Set<number>;
}

/** A family in this share of the tweets is a collection term by itself. Truncated texts keep it well below 1. */
const MIN_SHARE = 0.4;
/** Smaller families are collection terms if they are alternatives, and together are in this share of the tweets. */
const MIN_JOINT_SHARE = 0.9;
/** An alternative has this share of its tweets to itself. Unrelated terms overlap more before they cover 90%. */
const MIN_EXCLUSIVE_SHARE = 2 / 3;
/** More large families than this are the words of a much copied text or of a few subjects, unless nearly all tweets have them. */
const MAX_LARGE_FAMILIES = 4;
const MAX_ALTERNATIVES = 12;
const MIN_TERM_SHARE = 0.03;
const MIN_TERM_TWEETS = 10;
/** A rarer variant cannot swamp anything. */
const MIN_VARIANT_SHARE = 0.002;
const MIN_VARIANT_TWEETS = 3;
/** A shorter term is too often part of an unrelated one. */
const MIN_STEM_LENGTH = 4;

/** The same for covid, covid19, covid_19, covidー19 and covid's. */
const lettersOf = (name: string): string => name.replace(/['’]s$|[^\p{L}\p{M}]|ー/gu, "");

const shareOutside = (tweets: Set<number>, others: Set<number>): number =>
  [...tweets].filter((tweet) => !others.has(tweet)).length / tweets.size;

function isVariant(other: Term, { letters, tweets }: Term): boolean {
  if (letters.length < MIN_STEM_LENGTH) return false;
  if (other.letters === letters) return true;
  const isLonger = other.letters.startsWith(letters) || other.letters.endsWith(letters);
  // A longer term that comes with the term, rather than in its place, adds a subject of its own.
  return isLonger && shareOutside(other.tweets, tweets) >= 0.5;
}

/** The terms that are common enough to matter, the most common first. */
function commonTerms(input: TermInput, aliases: [string, string][]): Term[] {
  const table = termTable(input.words, input.hashtags, aliases, []);
  const reader = new TweetTerms(input, table);
  const tweetsWith = new Map<number, Set<number>>();
  input.keys.forEach((_, tweet) => {
    reader.read(tweet);
    for (const term of reader.terms.subarray(0, reader.length))
      tweetsWith.set(term, (tweetsWith.get(term) ?? new Set<number>()).add(tweet));
  });
  const minTweets = Math.max(MIN_VARIANT_TWEETS, MIN_VARIANT_SHARE * input.keys.length);
  return [...tweetsWith]
    .filter(([, tweets]) => tweets.size >= minTweets)
    .map(([term, tweets]) => ({ name: table.nameOf(term), letters: lettersOf(table.nameOf(term)), tweets }))
    .sort((a, b) => b.tweets.size - a.tweets.size || (a.name < b.name ? -1 : 1));
}

/** The families that, with those already `found`, divide nearly all the tweets between them. */
function alternativesTo(found: readonly Family[], families: readonly Family[], total: number): Family[] {
  const covered = new Set(found.flatMap(({ tweets }) => [...tweets]));
  const chosen: Family[] = [];
  for (const family of families) {
    if (chosen.length === MAX_ALTERNATIVES || shareOutside(family.tweets, covered) < MIN_EXCLUSIVE_SHARE) continue;
    chosen.push(family);
    for (const tweet of family.tweets) covered.add(tweet);
  }
  return covered.size >= MIN_JOINT_SHARE * total ? chosen : [];
}

/** Leaves out the families whose term belongs to an earlier one. */
function distinctFamilies(families: readonly Family[]): Family[] {
  const listed = new Set<Term>();
  return families.filter(({ term, variants }) => {
    if (listed.has(term)) return false;
    for (const one of [term, ...variants]) listed.add(one);
    return true;
  });
}

export function findCollectionTerms(input: TermInput & { aliases: [string, string][] }): CollectionTerm[] {
  const total = input.keys.length;
  const terms = commonTerms(input, input.aliases);
  const families = terms
    .filter(({ tweets }) => tweets.size >= Math.max(MIN_TERM_TWEETS, MIN_TERM_SHARE * total))
    .map((term): Family => {
      const variants = terms.filter((other) => other !== term && isVariant(other, term));
      return { term, variants, tweets: new Set([term, ...variants].flatMap(({ tweets }) => [...tweets])) };
    })
    .sort((a, b) => b.tweets.size - a.tweets.size);
  const large = distinctFamilies(families.filter(({ tweets }) => tweets.size >= MIN_SHARE * total));
  const found =
    large.length > MAX_LARGE_FAMILIES
      ? large.filter(({ tweets }) => tweets.size >= MIN_JOINT_SHARE * total)
      : distinctFamilies([...large, ...alternativesTo(large, families, total)]);
  return found.map(({ term, variants, tweets }) => ({
    term: term.name,
    variants: variants.map(({ name }) => name),
    share: tweets.size / total,
  }));
}
