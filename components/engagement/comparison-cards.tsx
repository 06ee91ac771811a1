import type { ReactNode } from "react";
import type { z } from "zod";
import type { Count } from "@/lib/analyses/engagement/counts";
import { type GroupRow, NO_TIME_OF_DAY, engagementBy, isClockGroup } from "@/lib/analyses/engagement/medians";
import { columnTypeOf } from "@/lib/analyses/field-params";
import { type Field, findField, isOfOriginal } from "@/lib/dataset/fields";
import { Card } from "../card/card";
import { TopSelect } from "../card/card-controls";
import { type CardState, useCard } from "../card/use-card";
import { type Bar, Ranking } from "../charts/ranking";
import { ModelCredit } from "../labelling/model-credit";
import { FieldSelect } from "../ui/field-select";
import { useDataset } from "../view/dataset-context";
import { fieldNoun, useFields } from "../view/fields";
import { formatCompact, formatNumber, formatShare, plural } from "../view/format";
import { useFilter } from "../view/url-state";
import type { Answer } from "../view/use-analysis";
import { type Group, comparable, findingOf, groupsOf } from "./groups";
import { areMediansFlat, flatMediansNote } from "./wording";

type Params = typeof engagementBy.params;
type State = CardState<Params, GroupRow>;

const SIZES = [5, 10, 20, 50];
const STANDARD = { hour: "hour", weekday: "weekday", has_media: "media", hashtag: "hashtag", category: "category" };

function barOf(group: Group, byShare: boolean, withAuthors: boolean): Bar {
  const { label, pick, tweets, too_few, authors } = group;
  const size = too_few ? 0 : byShare ? group.share_above_zero! : group.median!;
  return {
    value: group.group === null ? null : String(group.group),
    label,
    pick,
    size,
    figure: too_few ? "–" : (byShare ? formatShare : formatNumber)(size),
    aside: `${formatCompact(tweets)} ${tweets === 1 ? "tweet" : "tweets"}`,
    // Few authors are worth a warning, since their following explains the median better than the group does.
    detail:
      withAuthors && authors !== undefined && authors > 0 && authors <= 3 ? `by ${plural(authors, "account")}` : null,
  };
}

/** Figures are padded to one width, so that both halves leave the same room for their bars. */
function inHalves(bars: readonly Bar[]): Bar[][] {
  const pad = (bar: Bar, part: "figure" | "aside"): string =>
    bar[part]!.padStart(Math.max(...bars.map((one) => one[part]!.length)), "\u2007");
  const padded = bars.map((bar) => ({ ...bar, figure: pad(bar, "figure"), aside: pad(bar, "aside") }));
  return [padded.slice(0, bars.length / 2), padded.slice(bars.length / 2)];
}

function Bars({ groups, field, params }: { groups: Group[]; field?: Field; params: z.output<Params> }): ReactNode {
  const compared = comparable(groups);
  const byShare = areMediansFlat(compared);
  const withAuthors = groups.some(({ authors = 0 }) => authors > 3);
  const bars = groups.map((group) => barOf(group, byShare, withAuthors));
  const scale = Math.max(...bars.map(({ size }) => size)) || 1;
  const halves = params.by === "hour" ? inHalves(bars) : [bars];
  const notes = [
    byShare && flatMediansNote(compared, params.count, "groups"),
    compared.length < groups.length && `A dash marks a group of fewer than ${params.minTweets} tweets.`,
  ];
  return (
    <>
      <div className={`grid grid-cols-1 gap-x-10 ${halves.length > 1 ? "md:grid-cols-2" : ""}`}>
        {halves.map((half, at) => (
          <Ranking key={at} type={field ? columnTypeOf(field) : "text"} bars={half} scale={scale} />
        ))}
      </div>
      <p className="mt-3 text-xs text-muted empty:hidden">{notes.filter(Boolean).join(" ")}</p>
    </>
  );
}

interface ComparisonProps {
  card: State;
  /** What the tweets are grouped by, as in "by hour". */
  noun: string;
  wide?: boolean;
}

/** With nothing to compare, it is one line at the end of the page. */
function ComparisonCard({ card, noun, wide }: ComparisonProps): ReactNode {
  const { facts } = useDataset();
  const { filter } = useFilter();
  const { answer, error, busy } = card;
  const { by, minTweets } = answer?.params ?? card.params;
  if (answer && !error && comparable(answer.rows).length < 2) {
    const dateOnly = answer.rows.length === 0 && answer.notes.some((note) => note.includes(NO_TIME_OF_DAY));
    return (
      <p aria-busy={busy} className="order-last col-span-full -mb-3 text-[13px] text-muted last:mb-0">
        Not compared by <bdi>{noun}</bdi>:{" "}
        {dateOnly ? "these tweets have dates with no time of day." : `no two groups have ${minTweets} tweets each.`}
      </p>
    );
  }
  const field = isClockGroup(by) ? undefined : findField(facts, by);
  const zone = by === "hour" ? ` (${(answer?.filter ?? filter).tz.replaceAll("_", " ")})` : "";
  const finding = (shown: Answer<Params, GroupRow>): string =>
    findingOf(groupsOf(shown, field, filter), shown.params.count, areMediansFlat(comparable(shown.rows)));
  const isCut = field !== undefined && field.kind !== "number" && (answer?.rows.length ?? 0) >= SIZES[0]!;
  return (
    <Card
      card={card}
      title={`By ${noun}${zone}`}
      wide={wide}
      finding={finding}
      controls={isCut && <TopSelect card={card} sizes={SIZES} />}
      credit={field?.origin === "model" && <ModelCredit labelling={field.labelling} />}
    >
      {(shown) => <Bars groups={groupsOf(shown, field, filter)} field={field} params={shown.params} />}
    </Card>
  );
}

function StandardCard({ by, count }: { by: keyof typeof STANDARD; count: Count }): ReactNode {
  const card = useCard(engagementBy, { id: `by-${STANDARD[by]}`, fixed: { by, count } });
  return <ComparisonCard card={card} noun={STANDARD[by]} wide={by === "hour"} />;
}

/** The choice of field stands outside the card, which a field with nothing to compare does not get. */
function AnyFieldCard({ count }: { count: Count }): ReactNode {
  const fields = useFields(["category", "list", "flag", "number"]).filter(
    (field) => !Object.hasOwn(STANDARD, field.name) && !isOfOriginal(field) && field.name !== "media_urls",
  );
  const first = fields.some(({ name }) => name === "followers") ? "followers" : "type";
  const card = useCard(engagementBy, { id: "by-field", defaults: { by: first }, fixed: { count } });
  const by = card.error ? card.params.by : (card.answer ?? card).params.by;
  const shown = fields.find(({ name }) => name === by);
  return (
    <>
      <div className="col-span-full">
        <FieldSelect
          label="Compare by another field"
          fields={fields}
          value={card.params.by}
          onChange={(name) => card.set({ by: name })}
        />
      </div>
      <div className="col-span-full grid grid-cols-1">
        <ComparisonCard card={card} noun={shown ? fieldNoun(shown) : by} />
      </div>
    </>
  );
}

export function ComparisonCards({ count }: { count: Count }): ReactNode {
  const { fields } = useDataset().facts;
  const available = (Object.keys(STANDARD) as (keyof typeof STANDARD)[]).filter((by) =>
    fields.includes(isClockGroup(by) ? "time" : by),
  );
  return (
    <>
      <div className="col-span-full mt-3 -mb-1">
        <p className="text-base font-semibold">What does better</p>
        <p className="text-muted">
          A difference is not a cause: the groups also differ in who wrote them and when. Filter by an author or by
          dates to see whether it holds.
        </p>
      </div>
      {available.map((by) => (
        <StandardCard key={by} by={by} count={count} />
      ))}
      <AnyFieldCard count={count} />
    </>
  );
}
