import { integers } from "../../../dataset/buffers/columns";
import { InputError } from "../../../tweet/input-error";
import type { Lists } from "../../sparse";
import type { Work } from "../../work";
import { type FrequentSet, acrossFrames } from "./across-frames";
import type { Baskets } from "./baskets";
import { fpGrowth } from "./fp-growth";
import type { Frame } from "./frames";
import { type Tags, listsByKey } from "./tags";

export interface RecurringTopic {
  /** The term ids, and in `words` their sorted names joined by spaces. */
  terms: number[];
  words: string;
  weight: number;
  /** The frames that it is found in, and its count in each. */
  frames: number[];
  counts: number[];
}

export interface Recurring {
  /** Sorted by number of frames, ascending, then by weight. */
  topics: RecurringTopic[];
  frames: Frame[];
  minCount: number;
  /** How many frames have any frequent set. */
  fruitful: number;
  /** The tweets that may have a topic, with their terms. */
  tweets: Lists & Pick<Baskets, "keys" | "frameOf">;
}

interface Mining {
  baskets: Baskets;
  tags: Tags;
  minFrames: number;
  /** The fraction of the limit on frequent sets that applies, for a trial run on some of the frames. */
  allowance?: number;
}

const MAX_SETS = 400_000;
const MAX_STEPS = 60_000_000;

/** Removes words that are not nouns or adjectives from the baskets, and removes repeated terms. */
function filterByPartOfSpeech(baskets: Baskets, tags: Tags): Lists {
  const lists = listsByKey(
    tags,
    baskets.keys.reduce((most, key) => Math.max(most, key + 1), 0),
  );
  const offsets = integers();
  const items = integers();
  const lastIn = new Int32Array(baskets.names.length).fill(-1);
  offsets.push(0);
  baskets.keys.forEach((key, basket) => {
    const nouns =
      lists[key]! < 0 ? null : tags.items.subarray(tags.offsets[lists[key]!], tags.offsets[lists[key]! + 1]);
    for (let at = baskets.offsets[basket]!; at < baskets.offsets[basket + 1]!; at++) {
      const term = baskets.items[at]!;
      const condition = baskets.conditions[at]!;
      if (lastIn[term] === basket || (condition !== 0 && !nouns?.includes(condition))) continue;
      lastIn[term] = basket;
      items.push(term);
    }
    offsets.push(items.length);
  });
  return { offsets: offsets.view().slice(), items: items.view().slice() };
}

/** Removes terms that occur in fewer than `minFrames` frames from each set, then removes duplicate sets. */
function pruneRareTerms(sets: readonly FrequentSet[], minFrames: number): FrequentSet[] {
  const seen = new Map<number, { frames: number; last: number }>();
  for (const { terms, frame } of sets)
    for (const term of terms)
      if (seen.get(term)?.last !== frame) seen.set(term, { frames: (seen.get(term)?.frames ?? 0) + 1, last: frame });
  const distinct = new Map<string, FrequentSet>();
  for (const set of sets) {
    const terms = set.terms.filter((term) => seen.get(term)!.frames >= minFrames).sort((a, b) => a - b);
    const key = `${set.frame} ${terms}`;
    if (terms.length >= 2 && set.count > (distinct.get(key)?.count ?? 0)) distinct.set(key, { ...set, terms });
  }
  return [...distinct.values()];
}

export function mineRecurring({ baskets, tags, minFrames, allowance = 1 }: Mining, { report }: Work): Recurring {
  const { frames, frameOf, keys, names, minCount } = baskets;
  const { offsets, items } = filterByPartOfSpeech(baskets, tags);
  const tooManySets = (): InputError =>
    new InputError(
      "The thresholds are so low that there are too many sets of words. Raise the minimum support or the minimum count, or count identical texts once.",
    );

  const sets: FrequentSet[] = [];
  const highest = frames.map(() => 0);
  let basket = 0;
  frames.forEach(({ fewest }, frame) => {
    report("Mining the frames", frame / frames.length);
    const own: Int32Array[] = [];
    for (; frameOf[basket] === frame; basket++) own.push(items.subarray(offsets[basket], offsets[basket + 1]));
    fpGrowth(own, fewest, (base, optional, count) => {
      if (base.length + optional.length < 2) return;
      highest[frame] = Math.max(highest[frame]!, count);
      if (sets.push({ terms: [...base, ...optional], frame, count }) > MAX_SETS * allowance) throw tooManySets();
    });
  });

  report("Matching the frames", 0);
  let steps = 0;
  const found = acrossFrames(pruneRareTerms(sets, minFrames), minFrames, (more) => {
    if ((steps += more + 20) > MAX_STEPS) throw tooManySets();
  });
  const topics = found.map((one) => ({
    ...one,
    words: one.terms
      .map((term) => names[term]!)
      .sort()
      .join(" "),
    weight:
      one.counts.reduce((sum, count, at) => sum + 1 + (4 * count) / highest[one.frames[at]!]!, 0) / one.frames.length,
  }));
  // Weights that differ only by rounding error count as equal, and are ordered by name.
  const compareWeights = (a: number, b: number): number => (Math.abs(a - b) < 1e-9 ? 0 : b - a);
  topics.sort(
    (a, b) => a.frames.length - b.frames.length || compareWeights(a.weight, b.weight) || (a.words < b.words ? -1 : 1),
  );
  return {
    topics,
    frames,
    minCount,
    fruitful: highest.filter((count) => count > 0).length,
    tweets: { offsets, items, keys, frameOf },
  };
}

/** The keys of the tweets that contain a topic, in all its frames or in `only` one. */
export function tweetsOf({ tweets }: Recurring, { terms, frames }: RecurringTopic, only?: number): number[] {
  const wanted = new Set(only === undefined ? frames : [only]);
  return Array.from(tweets.keys).filter((_, basket) => {
    if (!wanted.has(tweets.frameOf[basket]!)) return false;
    const own = tweets.items.subarray(tweets.offsets[basket], tweets.offsets[basket + 1]);
    return terms.every((term) => own.includes(term));
  });
}
