import { Fragment, type ReactNode } from "react";
import type { z } from "zod";
import { type RecurringResult, recurringTopics } from "@/lib/analyses/topics/recurring-topics";
import type { RecurringTopic } from "@/lib/ml/topics/recurring/recurring";
import { ResultCard } from "../card/result-card";
import { HeatScale, heatColour } from "../charts/heat-map";
import { WordBars } from "../charts/word-bars";
import { ACCENT } from "../view/colours";
import { largest } from "../findings/findings";
import { formatCount, formatPeriod, plural, wallTime } from "../view/format";
import { useFilter } from "../view/url-state";
import { describeBusiestFrame, describeRecurring } from "./topic-findings";

export interface RecurringProps {
  result: RecurringResult;
  /** The top topics by weight, grouped by the number of frames they occur in. */
  groups: RecurringTopic[][];
  busy: boolean;
  onOpen(topic: RecurringTopic, frame?: number): void;
}

export function useFrameName({ frames, unit }: RecurringResult): (frame: number, withYear?: boolean) => string {
  const { tz } = useFilter().filter;
  return (frame, withYear) =>
    formatPeriod(wallTime(frames[frame]!.start, tz).slice(0, unit === "day" ? 10 : 16), withYear);
}

export function RecurringCard({
  result,
  groups,
  busy,
  onOpen,
  params,
}: RecurringProps & { params: z.output<typeof recurringTopics.params> }): ReactNode {
  const { rows, notes = [] } = recurringTopics.present(result, { ...params, top: result.topics.length });
  const shown = groups.flat().length;
  return (
    <ResultCard
      wide
      analysis={recurringTopics}
      title="Recurring topics"
      busy={busy}
      finding={describeRecurring(result)}
      params={{ ...params, top: Math.max(result.topics.length, 1) }}
      rows={rows}
      columns={recurringTopics.columns}
      notes={[
        ...notes,
        ...(shown < rows.length
          ? [
              `The top ${formatCount(shown)} by weight are shown, without those that share three words with another; the table lists all of them.`,
            ]
          : []),
      ]}
      empty={`${notes.join(" ")} The minimums are under Advanced.`}
    >
      <div className="grid grid-cols-[repeat(auto-fill,minmax(min(13rem,100%),1fr))] gap-x-6">
        {groups.map((topics) => (
          <WordBars
            key={topics[0]!.frames.length}
            title={`In ${plural(topics[0]!.frames.length, "frame")}`}
            colour={ACCENT}
            scale={5}
            words={topics.map((topic) => ({
              word: topic.words,
              weight: topic.weight,
              figure: topic.weight.toFixed(1),
              onClick: () => onOpen(topic),
            }))}
          />
        ))}
      </div>
      <p className="text-xs text-muted">
        A frame is a stretch of time. Bars show the weight, from 1 to 5: a set with 5 was the most common one in each of
        its frames.
      </p>
    </ResultCard>
  );
}

const HEAT_MAP_METHOD = {
  name: recurringTopics.name,
  method:
    "Each drawn topic’s count in the frames where it is found, shaded against its own highest. Topics are in the order of their busiest frame.",
};
const MAX_ROWS = 40;
const TICKS = 5;

export function TopicFramesCard({ result, groups, busy, onOpen }: RecurringProps): ReactNode {
  const nameOf = useFrameName(result);
  const { length } = result.frames;
  const peakOf = ({ frames, counts }: RecurringTopic): [frame: number, count: number] => {
    const at = counts.indexOf(largest(counts, (count) => count)!);
    return [frames[at]!, counts[at]!];
  };
  // Take the top topic of every group before the second of any.
  const chosen = groups
    .flatMap((topics) => topics.map((topic, rank) => ({ topic, rank })))
    .sort((a, b) => a.rank - b.rank)
    .slice(0, MAX_ROWS);
  const topics = chosen.map(({ topic }) => topic).sort((a, b) => peakOf(a)[0] - peakOf(b)[0]);
  const ticks = [...new Set(Array.from({ length: TICKS }, (_, at) => Math.floor((at * length) / TICKS)))];

  return (
    <ResultCard
      wide
      analysis={HEAT_MAP_METHOD}
      title="Topics by frame"
      busy={busy}
      finding={describeBusiestFrame(topics, result.frames, nameOf)}
      rows={topics.flatMap(({ words, frames, counts }) =>
        frames.map((frame, at) => ({
          words,
          frame: frame + 1,
          start: new Date(result.frames[frame]!.start).toISOString(),
          tweets: counts[at],
          of: result.frames[frame]!.tweets,
        })),
      )}
      columns={{ words: "text", frame: "count", start: "instant", tweets: "count", of: "count" }}
      notes={["Click a topic or a cell to read its tweets."]}
    >
      <div className="grid grid-cols-[fit-content(38%)_minmax(0,1fr)] items-center gap-x-3 gap-y-0.5 text-xs lg:grid-cols-[fit-content(26%)_minmax(0,1fr)]">
        {topics.map((topic) => (
          <Fragment key={topic.words}>
            <button className="min-h-6 text-right wrap-anywhere hover:underline" onClick={() => onOpen(topic)}>
              <bdi>{topic.words}</bdi>
            </button>
            <div className="relative h-5 rounded-[3px] bg-raised">
              {topic.frames.map((frame, at) => (
                <span
                  key={frame}
                  title={`${nameOf(frame)}: ${plural(topic.counts[at]!, "tweet")}`}
                  className={`absolute inset-y-0 min-w-px cursor-pointer ${length <= 60 ? "rounded-[3px] border-r border-surface" : ""}`}
                  style={{
                    left: `${(frame / length) * 100}%`,
                    width: `${100 / length}%`,
                    background: heatColour(0.15 + (0.85 * topic.counts[at]!) / peakOf(topic)[1]),
                  }}
                  onClick={() => onOpen(topic, frame)}
                />
              ))}
            </div>
          </Fragment>
        ))}
        <span />
        <div className="@container relative h-5 text-muted">
          {ticks.map((frame, at) => (
            <span
              key={frame}
              className={`absolute border-l pt-0.5 pl-1 whitespace-nowrap ${at % 3 ? "@max-lg:hidden" : ""}`}
              style={{ left: `${(frame / length) * 100}%` }}
            >
              {nameOf(frame, result.unit === "day")}
            </span>
          ))}
        </div>
      </div>
      <HeatScale least="Few" most="The topic’s peak" />
    </ResultCard>
  );
}
