import { type ReactNode, useState } from "react";
import { z } from "zod";
import { unalike } from "@/lib/analyses/tone/tone-examples";
import { type TopicModel, coherenceOf, ldaTopics, listedWords } from "@/lib/analyses/topics/lda-topics";
import { ResultCard } from "../card/result-card";
import { Swatch } from "../charts/legend";
import { Quotes } from "../charts/quotes";
import { TimeChart, describePeriod } from "../charts/time-chart";
import { WordBars } from "../charts/word-bars";
import { type TweetList, TweetsDialog } from "../tweets/tweets-dialog";
import { Select } from "../ui/controls";
import { seriesColour } from "../view/colours";
import { sumOf } from "../findings/findings";
import { formatShare, plural } from "../view/format";
import { useControls } from "../view/url-state";
import { useTweetsAt } from "../view/use-tweets-at";
import { describeTopicPeak, describeTopics } from "./topic-findings";
import { useTopicNames, defaultName } from "./topic-names";
import { UseAsCategories } from "./use-as-categories";

interface ModelProps {
  model: TopicModel;
  busy: boolean;
}

function tweetsOf({ keys, topicOf, strength }: TopicModel, topic: number, name: string): TweetList {
  const members = [...keys.keys()]
    .filter((tweet) => topicOf[tweet] === topic)
    .sort((a, b) => strength[b]! - strength[a]!);
  return {
    title: name,
    about: `${plural(members.length, "tweet")} with this as their main topic, highest topic share first.`,
    tweets: members.map((tweet) => ({ key: keys[tweet]! })),
  };
}

const LEGEND =
  "A topic’s share is of the tweets that have a topic, and a word’s is of its topic’s words. Coherence, from −1 to 1, " +
  "is how often the words appear together: 0 is chance, and a topic well below it probably mixes several subjects.";

export function TopicsCard({
  model,
  busy,
  params,
}: ModelProps & { params: z.output<typeof ldaTopics.params> }): ReactNode {
  const [names, rename] = useTopicNames(model.topics);
  const [open, setOpen] = useState<TweetList | null>(null);
  const { rows, notes } = ldaTopics.present(model, params);
  const coherences = model.topics.map((topic) => coherenceOf(topic[params.rank], params.words));
  const assigned = sumOf(model.topics, ({ tweets }) => tweets);
  return (
    <ResultCard
      wide
      analysis={ldaTopics}
      title="Topics"
      busy={busy}
      finding={describeTopics(model, names, coherences)}
      params={params}
      rows={rows.map((row) => ({ ...row, name: names[row.topic - 1] }))}
      columns={{ ...ldaTopics.columns, name: "text" }}
      notes={notes}
      footer={
        <div className="flex flex-wrap items-center gap-x-5">
          {!busy && <UseAsCategories model={model} names={names} seed={params.seed} />}
          <span className="text-xs text-muted">
            Click a topic’s name to change it, or its share to read its tweets.
          </span>
        </div>
      }
    >
      <div className="grid grid-cols-[repeat(auto-fit,minmax(min(15rem,100%),1fr))] gap-x-6">
        {model.topics.map((topic, index) => (
          <WordBars
            key={index}
            colour={seriesColour(index)}
            title={
              <input
                key={names[index]}
                aria-label={`Name of topic ${index + 1}`}
                dir="auto"
                className="-my-0.5 min-h-6 w-full min-w-0 rounded px-1 text-ellipsis hover:bg-raised"
                defaultValue={names[index]}
                placeholder={defaultName(topic)}
                onBlur={({ target }) => target.value !== names[index] && rename(topic, target.value.trim())}
                onKeyDown={({ key, currentTarget }) => key === "Enter" && currentTarget.blur()}
              />
            }
            about={
              <>
                <button className="link min-h-6" onClick={() => setOpen(tweetsOf(model, index, names[index]!))}>
                  {formatShare(topic.tweets / assigned)} of tweets
                </button>{" "}
                · coherence{" "}
                {coherences[index]!.toFixed(2)
                  .replace(/^-0\.00$/, "0.00")
                  .replace("-", "−")}
              </>
            }
            words={listedWords(topic[params.rank], params.words).map((word) => ({
              ...word,
              figure: formatShare(word.weight),
            }))}
          />
        ))}
      </div>
      <p className="text-xs text-muted">{LEGEND}</p>
      {open && <TweetsDialog {...open} onClose={() => setOpen(null)} />}
    </ResultCard>
  );
}

const TIMELINE_METHOD = {
  name: ldaTopics.name,
  method: "The tweets of each period by their main topic. A share is of the period’s tweets that have a topic.",
};
const VIEW = z.object({ show: z.enum(["share", "tweets"]).default("tweets") });

export function TopicTimelineCard({ model: { topics, periods, courses, unit }, busy }: ModelProps): ReactNode {
  const [names] = useTopicNames(topics);
  const [{ show }, set] = useControls("topic-lines", VIEW, {});
  const totals = periods.map((_, at) => sumOf(courses, (counts) => counts[at]!));
  const rows = periods.flatMap((period, at) =>
    courses.map((counts, topic) => ({
      period,
      topic: topic + 1,
      name: names[topic]!,
      tweets: counts[at]!,
      share: totals[at] ? counts[at]! / totals[at] : null,
    })),
  );
  return (
    <ResultCard
      wide
      analysis={TIMELINE_METHOD}
      title="Topics over time"
      busy={busy}
      finding={describeTopicPeak(courses, names, (at) => describePeriod(unit, periods[at]!))}
      rows={rows}
      columns={{ period: "period", topic: "count", name: "text", tweets: "count", share: "share" }}
      empty="None of these tweets has a time."
      controls={
        rows.length > 0 && (
          <Select
            label="Show"
            value={show}
            options={[
              ["tweets", "Tweets"],
              ["share", "Share of each period"],
            ]}
            onChange={(chosen) => set({ show: chosen })}
          />
        )
      }
    >
      <TimeChart
        unit={unit}
        periods={periods}
        shares={show === "share"}
        bases={show === "share" ? totals : undefined}
        series={names.map((label, topic) => ({
          label,
          colour: seriesColour(topic),
          values: periods.map((_, at) => rows[at * names.length + topic]![show]),
        }))}
      />
    </ResultCard>
  );
}

const TYPICAL_METHOD = {
  name: ldaTopics.name,
  method:
    "The tweets with the highest share of a topic and the most of its top words. Tweets that start with the same words are shown once.",
};

export function TypicalTweetsCard({ model: { topics }, busy }: ModelProps): ReactNode {
  const [names] = useTopicNames(topics);
  const { data, error, isFetching } = useTweetsAt(
    topics.flatMap(({ typical }, topic) => typical.map((key) => ({ key, topic }))),
  );
  const all = data?.map(({ topic, tweet: { id, author, text } }) => ({
    topic: topic + 1,
    name: names[topic],
    id,
    author,
    text,
  }));
  const shown =
    all &&
    names.map((_, topic) =>
      unalike(
        all.filter((row) => row.topic === topic + 1),
        topics.length > 6 ? 2 : 3,
      ),
    );
  return (
    <ResultCard
      wide
      analysis={TYPICAL_METHOD}
      title="Typical tweets"
      busy={busy || isFetching}
      error={error}
      finding=""
      rows={shown?.flat()}
      notes={["These tweets fit their topic best. Read them before you name it."]}
      columns={{ topic: "count", name: "text", id: "text", author: "author", text: "text" }}
    >
      <div className="grid grid-cols-[repeat(auto-fit,minmax(min(18rem,100%),1fr))] gap-x-6 gap-y-4">
        {shown?.map(
          (quotes, topic) =>
            quotes.length > 0 && (
              <div key={topic} className="min-w-0">
                <h3 className="flex items-center gap-1.5 text-[13px] font-semibold wrap-anywhere">
                  <Swatch colour={seriesColour(topic)} />
                  <bdi>{names[topic]}</bdi>
                </h3>
                <Quotes quotes={quotes} />
              </div>
            ),
        )}
      </div>
    </ResultCard>
  );
}
