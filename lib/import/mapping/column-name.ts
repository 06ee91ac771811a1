// Reads the name of a column as a list of concepts, so that `metrics.like_count`, `likeCount` and `Likes` compare alike.
import { COMPOUNDS, SYNONYMS } from "./vocabulary";

/** Stands before a word that is not in the vocabulary. */
const UNKNOWN = "?";
const MAX_NAME_LENGTH = 200;
const MAX_WORD_LENGTH = 20;
const MIN_MISSPELLED_LENGTH = 6;
/** Concepts that any name may have besides those that it is matched by. */
const NEUTRAL = new Set(["filler", "tweet", "message", "past", "str"]);
/** Twice in a name, these mean something else than once: `rt_rt_count` is not a count of the tweet's own retweets. */
const SIGNIFICANT_REPEATS = new Set(["retweet", "quote", "reply", "coordinate"]);
const UNKNOWN_COST = 0.3;

export const splitWords = (text: string): string[] => text.split(/\s+/).filter(Boolean);

/** A column's name without case, spaces or punctuation, so that `Tweet ID`, `tweet_id` and `tweetId` are one. */
export function plainName(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

/** A list's name without its index, for lists that are spread over columns as `urls/0` and `urls/1`. */
export function withoutIndex(name: string): string {
  return name.replace(/(?<=[./[_])\d+/g, "");
}

const fold = (word: string): string => plainName(word.normalize("NFKD")).replaceAll("ı", "i");

export function isUnknown(concept: string): boolean {
  return concept.startsWith(UNKNOWN);
}

/** Whether a word is another with one letter left out, or with two neighbours swapped. */
function isMisspelling(word: string, known: string): boolean {
  let at = 0;
  while (at < word.length && word[at] === known[at]) at++;
  const swapped = word.slice(0, at) + word[at + 1] + word[at] + word.slice(at + 2);
  return at > 0 && (swapped === known || word.slice(at) === known.slice(at + 1));
}

/** In `retweet_id` and `quoted.user.name`, the first word says that the rest is about another tweet. */
function markOriginal(concepts: string[]): string[] {
  const [first, ...rest] = concepts.filter((one) => !NEUTRAL.has(one) && one !== "count" && one !== "plural");
  // `quoted_statuses_count` is about the quoted account.
  const hasRest = rest.length > 0 || concepts.join().includes(",tweet,plural,count");
  if (!hasRest || (first !== "retweet" && first !== "quote")) return concepts;
  const marked = [...concepts];
  marked[concepts.indexOf(first)] = first === "retweet" ? "retweeted" : "quoted";
  return marked;
}

export class NameReader {
  private readonly words = new Map<string, string[]>();
  private readonly cache = new Map<string, string[]>();

  /** Each of `extraConcepts` that the vocabulary lacks is a word of its own. */
  constructor(extraConcepts: Iterable<string>) {
    const entries: [string, string[]][] = [
      ...[...extraConcepts].map((concept): [string, string[]] => [concept, [concept]]),
      ...Object.entries(SYNONYMS).flatMap(([concept, others]) =>
        [concept, ...splitWords(others)].map((word): [string, string[]] => [word, [concept]]),
      ),
    ];
    for (const [word, concepts] of entries) {
      if (word.length > 2 || word === "id" || word === "rt")
        this.words.set(`${fold(word)}s`, concepts[0] === "filler" ? concepts : [...concepts, "plural"]);
    }
    for (const [word, concepts] of entries) this.words.set(fold(word), concepts);
    for (const [word, concepts] of Object.entries(COMPOUNDS)) this.words.set(fold(word), splitWords(concepts));
  }

  /** The concepts of a name or a path, in order. Numbers, such as a list's indices, are dropped. */
  read(name: string): string[] {
    let concepts = this.cache.get(name);
    if (!concepts) {
      const segments = name.length > MAX_NAME_LENGTH ? [] : name.split(/[./]/);
      concepts = markOriginal(segments.flatMap((segment) => this.readSegment(segment)));
      if (this.cache.size > 10_000) this.cache.clear();
      this.cache.set(name, concepts);
    }
    return concepts;
  }

  private readSegment(segment: string): string[] {
    const spaced = segment
      .replace(/^#(?=\s|\p{Lu})/u, "count ")
      .replaceAll("%", " percent ")
      .replace(/\p{N}+/gu, " ");
    const tokens = spaced
      .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
      .split(/[^\p{L}\p{M}]+/u)
      .map(fold)
      .filter(Boolean);
    return this.split(tokens) ?? tokens.flatMap((token) => this.split([token]) ?? this.correct(token));
  }

  /** Tokens as the fewest words of the vocabulary, which may be run together or apart. Null if they are not made of such words. */
  private split(tokens: readonly string[]): string[] | null {
    const letters = tokens.join("");
    const tokenEnds = new Set(tokens.map((_, at) => tokens.slice(0, at + 1).join("").length));
    const best: ({ cost: number; concepts: string[] } | undefined)[] = [{ cost: 0, concepts: [] }];
    for (let end = 1; end <= letters.length; end++) {
      for (let start = Math.max(end - MAX_WORD_LENGTH, 0); start < end; start++) {
        const before = best[start];
        const word = before && this.words.get(letters.slice(start, end));
        if (!word) continue;
        const cost = before.cost + (tokenEnds.has(end) ? 1 : 1.1);
        if (cost <= (best[end]?.cost ?? Infinity)) best[end] = { cost, concepts: [...before.concepts, ...word] };
      }
    }
    return best[letters.length]?.concepts ?? null;
  }

  private correct(token: string): string[] {
    if (token.length >= MIN_MISSPELLED_LENGTH) {
      for (const [word, concepts] of this.words) if (isMisspelling(token, word)) return concepts;
    }
    return [UNKNOWN + token];
  }
}

export interface NamePatterns {
  /** The sets of concepts that name a field, best first. */
  patterns: string[][];
  /** Further concepts that such a name may have. */
  allowed: ReadonlySet<string>;
  /** How many unknown words it may have. */
  unknownWords: number;
}

/**
 * How well a name fits, from 1 down to 0 for not at all. It must have all the concepts of some pattern, and no other
 * known concept, since `user.likes` are not the tweet's likes. `shared` are the concepts of the text's own column, such as
 * "comment" in `comment_text`, which the other columns of that table may repeat.
 */
export function scoreName(
  concepts: readonly string[],
  { patterns, allowed, unknownWords }: NamePatterns,
  shared: readonly string[] = [],
): number {
  let best = 0;
  for (let rank = 0; rank < patterns.length; rank++) {
    const pattern = patterns[rank]!;
    if (!concepts.includes(pattern[0]!) || !concepts.includes(pattern.at(-1)!)) continue;
    const rest = [...concepts];
    if (!pattern.every((concept) => rest.includes(concept) && rest.splice(rest.indexOf(concept), 1))) continue;
    let score = 1 - (0.2 * rank) / patterns.length;
    let unknown = 0;
    for (const concept of rest) {
      if (NEUTRAL.has(concept) || allowed.has(concept)) score -= 0.001;
      else if (shared.includes(concept)) score += 0.02;
      else if (isUnknown(concept)) unknown++;
      else if (!pattern.includes(concept) || SIGNIFICANT_REPEATS.has(concept)) score = -Infinity;
    }
    if (unknown <= unknownWords) best = Math.max(best, score - unknown * UNKNOWN_COST);
  }
  return best;
}
