// The sentences of the Themes and Recurring views.
import { type TopicModel, hasTooFewTexts } from "@/lib/analyses/topics/lda-topics";
import type { Frame } from "@/lib/ml/topics/recurring/frames";
import type { RecurringTopic } from "@/lib/ml/topics/recurring/recurring";
import {
  MIN_BASE_TWEETS,
  MIN_LEADER_TWEETS,
  describeLeader,
  describeShare,
  joinSentences,
  listNames,
} from "../findings/finding-rules";
import { allLargest, isolated, largest, sumOf } from "../findings/findings";
import { formatCount, formatShare, plural } from "../view/format";

const quoted = (name: string): string => `“${isolated(name)}”`;

/** Below this, a topic's words appear together clearly less often than by chance. */
const MIN_COHERENCE = -0.1;

type Model = Pick<TopicModel, "documents" | "selected" | "otherLanguages"> & {
  topics: readonly { tweets: number }[];
  keys: { length: number };
};

/** Names the largest topic, unless it is not a real subject, or warns instead if half of the topics or more are not. */
export function describeTopics(model: Model, names: readonly string[], coherences: readonly number[]): string {
  const { topics, keys, selected, otherLanguages } = model;
  if (hasTooFewTexts(model)) return "";
  const known = sumOf(topics, ({ tweets }) => tweets);
  // The counts of a sample cannot be set against the whole selection. The card's notes give its size.
  const total = keys.length < selected ? known : selected + (otherLanguages?.tweets ?? 0);
  const leader = describeLeader(topics, {
    name: (topic) => quoted(names[topics.indexOf(topic)]!),
    count: ({ tweets }) => tweets,
    share: { total, known, having: "a topic" },
  });
  const mixed = coherences.filter((coherence) => coherence < MIN_COHERENCE).length;
  if (mixed >= topics.length / 2)
    return `In ${describeShare(mixed, topics.length, "topic")} the words seldom appear together, so those are not clear subjects.`;
  return coherences[0]! >= MIN_COHERENCE ? leader : "";
}

/** A topic stands out in a period if its share there is this many times its share in the others. */
const MIN_RATIO = 1.5;
/** Its excess must also be this many standard deviations, because every topic is tried in every period. */
const MIN_DEVIATIONS = 4;

/** Names the topic and period with the most tweets above the topic's usual share. `courses` are counts by topic and period. */
export function describeTopicPeak(
  courses: readonly (readonly number[])[],
  names: readonly string[],
  periodName: (at: number) => string,
): string {
  const totals = (courses[0] ?? []).map((_, at) => sumOf(courses, (counts) => counts[at]!));
  const all = sumOf(totals, (tweets) => tweets);
  const cells = courses.flatMap((counts, topic) => {
    const own = sumOf(counts, (tweets) => tweets);
    return counts.flatMap((tweets, at) => {
      const elsewhere = all - totals[at]!;
      if (tweets < MIN_BASE_TWEETS || elsewhere < MIN_BASE_TWEETS) return [];
      const usual = (own - tweets) / elsewhere;
      const expected = usual * totals[at]!;
      const standsOut = tweets >= Math.max(MIN_RATIO * expected, expected + MIN_DEVIATIONS * Math.sqrt(expected));
      return standsOut ? [{ topic, at, tweets, usual, excess: tweets - expected }] : [];
    });
  });
  const peak = largest(cells, ({ excess }) => excess);
  if (!peak) return "";
  const share = describeShare(peak.tweets, totals[peak.at]!);
  return `${quoted(names[peak.topic]!)} rises to ${share} (${periodName(peak.at)}), from ${formatShare(peak.usual)} at other times.`;
}

type Found = Pick<RecurringTopic, "words" | "frames" | "counts">;

export function describeRecurring({ topics, frames }: { topics: readonly Found[]; frames: readonly Frame[] }): string {
  if (topics.length === 0) return "";
  const supported = topics.filter(({ counts }) => sumOf(counts, (count) => count) >= MIN_LEADER_TWEETS);
  const longest = allLargest(supported, (topic) => topic.frames.length);
  const standsOut = longest.length > 0 && longest.length < topics.length;
  return joinSentences(
    `${plural(topics.length, "set of words recurs", "sets of words recur")}.`,
    standsOut &&
      `${listNames(longest.map(({ words }) => quoted(words)))} ${longest.length > 1 ? "are" : "is"} the most persistent, ` +
        `in ${formatCount(longest[0]!.frames.length)} of ${plural(frames.length, "frame")}.`,
  );
}

/** Names the sets with the highest count in one frame. */
export function describeBusiestFrame(
  topics: readonly Found[],
  frames: readonly Frame[],
  frameName: (frame: number) => string,
): string {
  const cells = topics.flatMap(({ words, frames: own, counts }) =>
    own.map((frame, at) => ({ words, frame, tweets: counts[at]! })),
  );
  const highest = allLargest(cells, ({ tweets }) => tweets);
  const [first] = highest;
  if (!first || first.tweets < MIN_LEADER_TWEETS || highest.some(({ frame }) => frame !== first.frame)) return "";
  const names = listNames(highest.map(({ words }) => quoted(words)));
  const amount = `${formatCount(first.tweets)} of the ${plural(frames[first.frame]!.tweets, "tweet")}`;
  return `The highest count is for ${names}, in ${amount} of the frame from ${frameName(first.frame)}.`;
}
