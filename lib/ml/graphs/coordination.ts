import { integers, sequence } from "../../dataset/buffers/columns";
import { IdTable } from "../../dataset/buffers/id-table";
import { InputError } from "../../tweet/input-error";
import { grouped, topIndicesWithTies } from "../sparse";
import type { Work } from "../work";

/** Parallel arrays with one entry for each time an account posted an item: a retweet, a link or a text. */
export interface Posts {
  keys: Int32Array;
  authors: Int32Array;
  times: Float64Array;
  /** The items' fingerprints, from `fingerprintItems`. */
  fingerprints: Int32Array;
}

export interface CoordinationInput extends Posts {
  window: number;
  minShared: number;
  /** The most pairs of posts to look at. */
  budget: number;
}

export interface Pair {
  /** Authors' keys. */
  a: number;
  b: number;
  shared: number;
  /** `shared` as a part of the distinct items of whichever account has fewer. */
  overlap: number;
  /** The first few shared items: each account's tweet key, and the milliseconds from a's tweet to b's. */
  evidence: [a: number, b: number, gap: number][];
}

export interface Coordination {
  pairs: Pair[];
  /** The most heavily posted items, which were skipped to stay within the budget. */
  leftOut: { items: number; posts: number };
}

const MAX_EVIDENCE = 5;
const MAX_PAIRS = 500_000;
const TOO_MANY = "Over half a million pairs of accounts share that much. Shorten the window, or raise the minimum.";

interface ItemNumbers {
  /** For each post, the id of its item, or -1 if the item is empty. */
  numbers: Int32Array;
  count: number;
}

function numberItems({ fingerprints, keys }: CoordinationInput): ItemNumbers {
  const seen = new IdTable();
  const numbers = keys.map((_, post) => {
    if (seen.get(fingerprints, post * 2) < 0) seen.set(fingerprints, post * 2, seen.size);
    return seen.get(fingerprints, post * 2);
  });
  return { numbers, count: seen.size };
}

/**
 * Each item's posts in time order. It drops posts with no other inside the window, and authors with too few such posts.
 */
function closePosts(input: CoordinationInput, { numbers, count }: ItemNumbers): Int32Array[] {
  const { keys, times, authors, window, minShared } = input;
  const posts = topIndicesWithTies(numbers, Infinity, 0);
  const { offsets, columns } = grouped(
    sequence(count),
    posts.map((post) => numbers[post]!),
    posts,
  );
  const near = (itemPosts: Int32Array): Int32Array =>
    itemPosts.filter(
      (post, at) =>
        times[post]! - times[itemPosts[at - 1]!]! <= window || times[itemPosts[at + 1]!]! - times[post]! <= window,
    );
  const lists: Int32Array[] = [];
  const candidateItems = integers();
  for (let item = 0; item < count; item++) {
    if (offsets[item + 1]! - offsets[item]! < 2) continue;
    const itemPosts = columns[0]!.subarray(offsets[item], offsets[item + 1]);
    const close = near(itemPosts.sort((a, b) => times[a]! - times[b]! || keys[a]! - keys[b]!));
    if (close.length === 0) continue;
    lists.push(close);
    for (const author of new Set(close.map((post) => authors[post]!))) candidateItems.add(author, 1);
  }
  return lists
    .map((itemPosts) => near(itemPosts.filter((post) => candidateItems.get(authors[post]!) >= minShared)))
    .filter(({ length }) => length > 1)
    .sort((a, b) => times[a[0]!]! - times[b[0]!]! || keys[a[0]!]! - keys[b[0]!]! || a.length - b.length);
}

function pairsWithin(posts: Int32Array, times: Float64Array, window: number): number {
  let pairs = 0;
  let first = 0;
  posts.forEach((post, at) => {
    while (times[post]! - times[posts[first]!]! > window) first++;
    pairs += at - first;
  });
  return pairs;
}

/** Calls `visit` for each pair of posts of one item by different authors within the window, lower author key first. */
function eachPair(
  items: readonly Int32Array[],
  { times, authors, window }: CoordinationInput,
  visit: (item: number, a: number, b: number) => void,
): void {
  items.forEach((posts, item) => {
    for (let first = 0; first < posts.length; first++) {
      const a = posts[first]!;
      for (let second = first + 1; second < posts.length && times[posts[second]!]! - times[a]! <= window; second++) {
        const b = posts[second]!;
        if (authors[a]! < authors[b]!) visit(item, a, b);
        else if (authors[a]! > authors[b]!) visit(item, b, a);
      }
    }
  });
}

function withOverlap(pairs: Omit<Pair, "overlap">[], authors: Int32Array, { numbers }: ItemNumbers): Pair[] {
  const itemsOf = new Map<number, Set<number>>();
  for (const { a, b } of pairs) for (const author of [a, b]) if (!itemsOf.has(author)) itemsOf.set(author, new Set());
  numbers.forEach((item, post) => item >= 0 && itemsOf.get(authors[post]!)?.add(item));
  return pairs.map((pair) => ({
    ...pair,
    overlap: pair.shared / Math.min(itemsOf.get(pair.a)!.size, itemsOf.get(pair.b)!.size),
  }));
}

/** Finds pairs of accounts that posted at least `minShared` of the same items within the window of each other. */
export function findCoordination(input: CoordinationInput, { report }: Work): Coordination {
  const { authors, times, keys, window, minShared } = input;
  report("Matching the posts", 0);
  const numbered = numberItems(input);
  const all = closePosts(input, numbered).map((posts) => ({ posts, work: pairsWithin(posts, times, window) }));
  let spent = 0;
  const heavy = new Set(all.toSorted((a, b) => a.work - b.work).filter(({ work }) => (spent += work) > input.budget));
  const items = all.filter((one) => !heavy.has(one)).map(({ posts }) => posts);

  report("Counting the pairs", 0);
  const known = new IdTable();
  const key = new Int32Array(2);
  const shared = integers();
  const lastItem = integers(-1);
  const numberOf = (a: number, b: number): number => {
    key[0] = authors[a]! + 1;
    key[1] = authors[b]!;
    const number = known.get(key, 0);
    if (number < 0) known.set(key, 0, known.size);
    return number < 0 ? known.size - 1 : number;
  };
  eachPair(items, input, (item, a, b) => {
    const number = numberOf(a, b);
    if (lastItem.get(number) !== item) shared.add(number, 1);
    lastItem.set(number, item);
  });

  // Evidence is gathered in a second pass, for the few pairs that count.
  const pairs = new Map<number, Omit<Pair, "overlap">>();
  lastItem.values.fill(-1);
  eachPair(items, input, (item, a, b) => {
    const number = numberOf(a, b);
    if (shared.get(number) < minShared || lastItem.get(number) === item) return;
    lastItem.set(number, item);
    if (!pairs.has(number))
      pairs.set(number, { a: authors[a]!, b: authors[b]!, shared: shared.get(number), evidence: [] });
    if (pairs.size > MAX_PAIRS) throw new InputError(TOO_MANY);
    const { evidence } = pairs.get(number)!;
    if (evidence.length < MAX_EVIDENCE) evidence.push([keys[a]!, keys[b]!, times[b]! - times[a]!]);
  });
  return {
    pairs: withOverlap([...pairs.values()], authors, numbered),
    leftOut: { items: heavy.size, posts: [...heavy].reduce((sum, { posts }) => sum + posts.length, 0) },
  };
}
