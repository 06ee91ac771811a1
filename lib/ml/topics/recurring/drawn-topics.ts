import type { RecurringTopic } from "./recurring";

/** Sets that share more than a pair are mostly variants of one text, or of one block of hashtags. */
const areAlike = (a: readonly number[], b: readonly number[]): boolean =>
  a.filter((term) => b.includes(term)).length >= 3;

/**
 * Groups topics by their number of frames, and keeps the top `each` of every group. A topic that resembles a
 * longer-lived one already kept is skipped, so that variants of one text do not fill every chart. `topics` must be in
 * result order.
 */
export function groupsToDraw(topics: readonly RecurringTopic[], each: number): RecurringTopic[][] {
  const groups = new Map<number, RecurringTopic[]>();
  const drawn = [] as RecurringTopic[];
  for (const topic of topics.toSorted((a, b) => b.frames.length - a.frames.length)) {
    const group = groups.get(topic.frames.length) ?? [];
    if (group.length === each || drawn.some((other) => areAlike(other.terms, topic.terms))) continue;
    groups.set(topic.frames.length, [...group, topic]);
    drawn.push(topic);
  }
  return [...groups.values()].reverse();
}
