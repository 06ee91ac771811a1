import { type ReactNode, useState } from "react";
import type { z } from "zod";
import { copyAmplifiers, copyOrigin, copyTimeline, copyVariants } from "@/lib/analyses/copies/copy-origin";
import type { SpreadRow } from "@/lib/analyses/copies/spread";
import type { Trace } from "@/lib/analyses/copies/trace";
import { Card } from "../card/card";
import { UnitSelect } from "../card/card-controls";
import { Ranking } from "../charts/ranking";
import { TimeChart, describePeriod } from "../charts/time-chart";
import { Select } from "../ui/controls";
import { ACCENT, seriesColour } from "../view/colours";
import { useDataset } from "../view/dataset-context";
import { formatCompact, formatCount, formatHandle, formatShare, formatValue, plural } from "../view/format";
import { useControls } from "../view/url-state";
import type { ComputationState } from "../view/use-computation";
import { Byline, MarkedText, MarksLegend, ShowMore, describeCounts } from "./copy-text";
import { usePresented } from "./use-presented";

interface TraceProps {
  work: Pick<ComputationState<z.ZodObject, Trace>, "done" | "busy">;
  trace: Trace;
}

const RETWEET_COLOUR = seriesColour(1);
const UNIT = copyTimeline.params.pick({ unit: true });
const RANK = copyAmplifiers.params.pick({ rank: true });

function originFinding({ earliest: [first] }: Trace, tz: string): string {
  const { time, author, type, toward } = first!;
  if (time === null) return "";
  const by = author ? ` by ${formatHandle(author)}` : "";
  const when = formatValue("instant", time, tz);
  return type === "retweet"
    ? `It first appears here on ${when}, in a retweet${toward ? ` of @${toward}` : ""}${by}.`
    : `The earliest here was posted${by} on ${when}.`;
}

export function OriginCard({ work, trace }: TraceProps): ReactNode {
  const [shown, setShown] = useState(3);
  const card = usePresented(copyOrigin, work);
  return (
    <Card card={card} title="Earliest tweets" finding={({ filter }) => originFinding(trace, filter.tz)}>
      {() => (
        <>
          <ol className="text-[13px]">
            {trace.earliest.slice(0, shown).map((copy) => (
              <li key={copy.tweet_key} className="border-t py-2 first:border-0 first:pt-0">
                <p dir="auto" className="line-clamp-6 leading-relaxed wrap-anywhere">
                  {copy.text}
                </p>
                <Byline copy={copy} />
              </li>
            ))}
          </ol>
          {shown < trace.earliest.length && <ShowMore onClick={() => setShown(shown + 10)} />}
        </>
      )}
    </Card>
  );
}

function spreadFinding(rows: SpreadRow[]): string {
  const sizes = rows.map(({ tweets, retweets }) => tweets + retweets);
  const most = sizes.reduce((highest, size) => Math.max(highest, size));
  const all = sizes.reduce((sum, size) => sum + size);
  const { unit, period } = rows[sizes.indexOf(most)]!;
  if (most === all) return `It appears in one ${unit} only: ${describePeriod(unit, period)}.`;
  if (most === 1) return `No two of its ${formatCount(all)} posts are in the same ${unit}.`;
  return `Its busiest ${unit} is ${describePeriod(unit, period)}, with ${formatCount(most)} of the ${formatCount(all)} posts.`;
}

export function SpreadCard({ work }: TraceProps): ReactNode {
  const [params, set] = useControls(copyTimeline.name, UNIT, {});
  return (
    <Card
      card={usePresented(copyTimeline, work, params)}
      title="Spread over time"
      finding={({ rows }) => spreadFinding(rows)}
      controls={<UnitSelect card={{ params, set }} />}
      empty="None of these tweets has a time."
    >
      {({ rows }) => (
        <TimeChart
          unit={rows[0]!.unit}
          periods={rows.map(({ period }) => period)}
          series={[
            { label: "Tweets", colour: ACCENT, kind: "bars" as const, values: rows.map(({ tweets }) => tweets) },
            {
              label: "Retweets",
              colour: RETWEET_COLOUR,
              kind: "bars" as const,
              values: rows.map(({ retweets }) => retweets),
            },
          ].filter(({ values }) => values.some((value) => value > 0))}
        />
      )}
    </Card>
  );
}

function variantsFinding({ variants: [first], totals }: Trace): string {
  if (totals.variants === 1) return "There is one wording, apart from handles, links, case and punctuation.";
  const share = (first!.tweets + first!.retweets) / (totals.tweets + totals.retweets);
  return `There are ${plural(totals.variants, "wording")}. The first has ${formatShare(share)} of the posts.`;
}

export function VariantsCard({ work, trace }: TraceProps): ReactNode {
  const [shown, setShown] = useState(5);
  return (
    <Card card={usePresented(copyVariants, work)} title="Variants" finding={() => variantsFinding(trace)}>
      {() => (
        <>
          {(trace.variants.length > 1 || trace.sought.partial) && <MarksLegend />}
          <ol className="text-[13px]">
            {trace.variants.slice(0, shown).map(({ example, ...counts }) => (
              <li key={example.tweet_key} className="border-t py-2 first:border-0 first:pt-0">
                <p className="flex flex-wrap justify-between gap-x-3 text-xs tabular-nums">
                  <b className="font-semibold">{describeCounts(counts)}</b>
                  <span className="text-muted">
                    {formatShare(example.similarity)} alike{example.truncated && ", truncated"}
                  </span>
                </p>
                <MarkedText sought={trace.sought} copy={example} />
                <Byline copy={example} prefix="Earliest here:" />
              </li>
            ))}
          </ol>
          {shown < trace.variants.length && <ShowMore onClick={() => setShown(shown + 15)} />}
        </>
      )}
    </Card>
  );
}

function accountsFinding({ totals: { authors, retweeters } }: Trace): string {
  const parts = [
    authors > 0 && `posted by ${plural(authors, "account")}`,
    retweeters > 0 && `retweeted by ${plural(retweeters, "account")}`,
  ];
  return `It was ${parts.filter(Boolean).join(" and ")}.`;
}

export function AmplifiersCard({ work, trace }: TraceProps): ReactNode {
  const hasFollowers = useDataset().facts.fields.includes("followers");
  // Where every account posted once, a ranking by posts says nothing.
  const repeated = trace.amplifiers.some(({ tweets, retweets }) => tweets + retweets > 1);
  const [chosen, set] = useControls(copyAmplifiers.name, RANK, { rank: repeated ? "posts" : "followers" });
  const rank = hasFollowers ? chosen.rank : "posts";
  const [shown, setShown] = useState(10);
  return (
    <Card
      card={usePresented(copyAmplifiers, work, { rank })}
      title="Who spread it"
      finding={() => accountsFinding(trace)}
      empty="None of these tweets has an author."
      controls={
        hasFollowers && (
          <Select
            label="Rank by"
            value={rank}
            options={[
              ["posts", "Posts"],
              ["followers", "Followers"],
            ]}
            onChange={(one) => set({ rank: one })}
          />
        )
      }
    >
      {({ rows }) => (
        <>
          <Ranking
            type="author"
            bars={rows.slice(0, shown).map(({ author, tweets, retweets, followers }) => {
              const posts = describeCounts({ tweets, retweets, authors: null });
              if (rank === "followers")
                return {
                  value: author,
                  size: followers ?? 0,
                  figure: followers === null ? "–" : undefined,
                  detail: posts,
                };
              return {
                value: author,
                size: tweets + retweets,
                detail:
                  followers === null
                    ? posts
                    : `${posts}, ${formatCompact(followers)} follower${followers === 1 ? "" : "s"}`,
                segments: [
                  { label: "Tweets", size: tweets, colour: ACCENT },
                  { label: "Retweets", size: retweets, colour: RETWEET_COLOUR },
                ],
              };
            })}
          />
          {shown < rows.length && <ShowMore onClick={() => setShown(shown + 30)} />}
        </>
      )}
    </Card>
  );
}
