import type { ReactNode } from "react";
import type { z } from "zod";
import type { Count } from "@/lib/analyses/engagement/counts";
import { type GroupRow, engagementBy, isClockGroup } from "@/lib/analyses/engagement/medians";
import { columnTypeOf } from "@/lib/analyses/field-params";
import { type Field, findField, isOfOriginal } from "@/lib/dataset/fields";
import { Card } from "../card/card";
import { TopSelect } from "../card/card-controls";
import { type CardState, useCard } from "../card/use-card";
import { type Bar, Ranking } from "../charts/ranking";
import { ModelCredit } from "../labelling/model-credit";
import { FieldSelect } from "../ui/field-select";
import { useDataset } from "../view/dataset-context";
import { fieldNoun, isFeatured, useFields } from "../view/fields";
import { formatCompact, formatNumber, formatShare, plural } from "../view/format";
import { useFilter } from "../view/url-state";
import type { Answer } from "../view/use-analysis";
import { type Group, comparable, findingOf, groupsOf } from "./groups";
import { areMediansFlat, flatMediansNote } from "./wording";

type Params = typeof engagementBy.params;
type State = CardState<Params, GroupRow>;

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

function Bars({ groups, field, params }: { groups: Group[]; field?: Field; params: z.output<Params> }): ReactNode {
  const compared = comparable(groups);
  const byShare = areMediansFlat(compared);
  const withAuthors = groups.some(({ authors = 0 }) => authors > 3);
  const bars = groups.map((group) => barOf(group, byShare, withAuthors));
  const scale = Math.max(...bars.map(({ size }) => size)) || 1;
  const halves = params.by === "hour" ? [bars.slice(0, 12), bars.slice(12)] : [bars];
  const notes = [
    byShare ? flatMediansNote(compared, params.count, "groups") : `The bars are median ${params.count}.`,
    compared.length < groups.length && `A dash marks a group of fewer than ${params.minTweets} tweets.`,
  ];
  return (
    <>
      <div className={`grid grid-cols-1 gap-x-10 ${halves.length > 1 ? "md:grid-cols-2" : ""}`}>
        {halves.map((half, at) => (
          <Ranking key={at} type={field ? columnTypeOf(field) : "text"} bars={half} scale={scale} />
        ))}
      </div>
      <p className="mt-3 text-xs text-muted">{notes.filter(Boolean).join(" ")}</p>
    </>
  );
}

const canCompare = (rows: readonly GroupRow[]): boolean => comparable(rows).length > 1;

function ComparisonCard({ card, title, controls }: { card: State; title: string; controls?: ReactNode }): ReactNode {
  const { facts } = useDataset();
  const { filter } = useFilter();
  const by = card.answer?.params.by ?? card.params.by;
  const field = isClockGroup(by) ? undefined : findField(facts, by);
  const tooFew = `No two groups have ${card.params.minTweets} tweets each, so there is nothing to compare.`;
  const finding = (answer: Answer<Params, GroupRow>): string =>
    findingOf(groupsOf(answer, field, filter), answer.params.count, areMediansFlat(comparable(answer.rows)));
  const answer = card.answer && (canCompare(card.answer.rows) ? card.answer : { ...card.answer, rows: [] });
  return (
    <Card
      card={{ ...card, answer }}
      title={title}
      wide={by === "hour"}
      finding={finding}
      controls={controls}
      empty={tooFew}
      credit={field?.origin === "model" && <ModelCredit labelling={field.labelling} brief />}
    >
      {(shown) => <Bars groups={groupsOf(shown, field, filter)} field={field} params={shown.params} />}
    </Card>
  );
}

/** With nothing to compare, it is one line at the end of the page. */
function StandardCard({ by, count }: { by: keyof typeof STANDARD; count: Count }): ReactNode {
  const card = useCard(engagementBy, { id: `by-${STANDARD[by]}`, fixed: { by, count } });
  const { answer, params } = card;
  if (answer && !card.error && !canCompare(answer.rows)) {
    const dateOnly = answer.rows.length === 0 && answer.notes.some((note) => note.includes("no time of day"));
    return (
      <p aria-busy={card.busy} className="order-last col-span-full -mb-3 text-[13px] text-muted">
        Not compared by {STANDARD[by]}:{" "}
        {dateOnly
          ? "these tweets have dates with no time of day."
          : `no two groups have ${params.minTweets} tweets each.`}
      </p>
    );
  }
  const zone = by === "hour" ? ` (${(answer?.filter.tz ?? "UTC").replaceAll("_", " ")})` : "";
  const controls = (by === "hashtag" || by === "category") && <TopSelect card={card} sizes={[5, 10, 20, 50]} />;
  return <ComparisonCard card={card} title={`By ${STANDARD[by]}${zone}`} controls={controls} />;
}

function AnyFieldCard({ count }: { count: Count }): ReactNode {
  const fields = useFields(["category", "list", "flag", "number"]).filter(
    (field) => !Object.hasOwn(STANDARD, field.name) && !isOfOriginal(field) && field.name !== "media_urls",
  );
  const first = fields.find(isFeatured)?.name ?? "type";
  const card = useCard(engagementBy, { id: "by-field", defaults: { by: first }, fixed: { count } });
  const shown = fields.find(({ name }) => name === (card.answer?.params.by ?? card.params.by));
  return (
    <ComparisonCard
      card={card}
      title={shown ? `By ${fieldNoun(shown)}` : "By any field"}
      controls={
        <>
          <FieldSelect label="Field" fields={fields} value={card.params.by} onChange={(by) => card.set({ by })} />
          {shown?.kind !== "number" && shown?.kind !== "flag" && <TopSelect card={card} sizes={[5, 10, 20, 50]} />}
        </>
      }
    />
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
          A difference is not a cause: the groups also differ in who wrote them, and in how long their tweets had been
          up.
        </p>
      </div>
      {available.map((by) => (
        <StandardCard key={by} by={by} count={count} />
      ))}
      <AnyFieldCard count={count} />
    </>
  );
}
