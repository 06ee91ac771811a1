import type { RecurringTopic } from "./recurring";

/** Sets that share more than a pair are mostly variants of one text, or of one block of hashtags. */
const areAlike = (a: readonly number[], b: readonly number[]): boolean =>
  a.filter((term) => b.includes(term)).length >= 3;

/**
 * For each number of frames, its `each` heaviest topics. One that is much like a longer-lived topic which is drawn is
 * passed over, or the variants of one text would fill every chart. `topics` are in the order that they are reported in.
 */
export function groupsToDraw(topics: readonly RecurringTopic[], each: number): RecurringTopic[][] {
  const groups = new Map<number, RecurringTopic[]>();
  const drawn = [] as RecurringTopic[];
  for (const topic of topics.toSorted((a, b) => b.frames.length - a.frames.length)) {
    const own = groups.get(topic.frames.length) ?? [];
    if (own.length === each || drawn.some((other) => areAlike(other.terms, topic.terms))) continue;
    groups.set(topic.frames.length, [...own, topic]);
    drawn.push(topic);
  }
  return [...groups.values()].reverse();
}
