import type { ReactNode } from "react";
import { type ConcordanceRow, concordance } from "@/lib/analyses/terms/concordance";
import { withTerm } from "@/lib/query/filter/choices";
import Link from "next/link";
import { Card } from "../card/card";
import { useCard } from "../card/use-card";
import { refOf, useOpenTweet } from "../tweets/open-tweet";
import { Select } from "../ui/controls";
import { formatCount, formatDay, plural } from "../view/format";
import { useFilter, useHref } from "../view/url-state";

const SORTS = [
  ["repeated", "Most repeated"],
  ["oldest", "Oldest"],
  ["newest", "Newest"],
  ["random", "Random"],
] as const;

const RIGHT_TO_LEFT = /^\P{L}*[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/u;

/** On a wide screen the matches form a column, and context that does not fit is cut at its outer end. */
function Line({ row, zone }: { row: ConcordanceRow; zone: string }): ReactNode {
  const open = useOpenTweet();
  const { left, match, right, time, tweets, space_before, space_after } = row;
  return (
    <li className="col-span-full grid grid-cols-subgrid border-t first:border-0">
      <button
        className="col-span-full grid min-h-7 grid-cols-subgrid items-center rounded-md px-2 py-1 text-left hover:bg-raised"
        onClick={() => open(refOf(row))}
      >
        <span
          dir={RIGHT_TO_LEFT.test(match + left + right) ? "rtl" : "ltr"}
          className="text-start wrap-anywhere md:grid md:grid-cols-[minmax(0,1fr)_auto_minmax(0,1fr)] md:whitespace-pre"
        >
          <span className="justify-end overflow-hidden md:flex md:[&:dir(ltr)]:mask-l-from-95% md:[&:dir(rtl)]:mask-r-from-95%">
            <span>{space_before ? `${left} ` : left}</span>
          </span>
          <mark className="rounded-sm bg-caution/20 font-medium text-inherit">{match}</mark>
          <span className="overflow-hidden text-ellipsis">{space_after ? ` ${right}` : right}</span>
        </span>{" "}
        <span className="text-xs whitespace-nowrap text-muted tabular-nums md:text-right">
          {tweets > 1 && `${formatCount(tweets)} tweets${time ? " from " : ""}`}
          {time && formatDay(time, zone)}
        </span>
      </button>
    </li>
  );
}

/** `name` is the term as a sentence names it. */
export function ConcordanceCard({ term, name }: { term: string; name: string }): ReactNode {
  const card = useCard(concordance, {
    defaults: { top: 20, sort: "repeated", width: 70 },
    fixed: { term, distinct: true },
  });
  const { filter } = useFilter();
  const href = useHref();
  return (
    <Card
      card={card}
      title={`${name} in context`}
      wide
      empty="No selected tweet has the term."
      finding={({ rows }) => {
        const texts = new Map(rows.map(({ tweet_key, tweets }) => [tweet_key, tweets]));
        const tweets = [...texts.values()].reduce((sum, count) => sum + count);
        const copies = tweets > texts.size ? `, from ${plural(tweets, "tweet")}` : "";
        return `Showing ${plural(texts.size, "distinct text")}${copies}. Click a line to open its tweet.`;
      }}
      controls={
        <>
          <Select label="Order" value={card.params.sort} options={SORTS} onChange={(sort) => card.set({ sort })} />
          <Select
            label="Lines"
            value={card.params.top}
            options={[10, 20, 50, 100, 200].map((size) => [size, String(size)])}
            onChange={(top) => card.set({ top })}
          />
        </>
      }
      footer={
        <Link prefetch={false} className="link" href={href("/tweets", withTerm(filter, term))}>
          Read all the tweets →
        </Link>
      }
    >
      {({ rows }) => (
        <ol className="-mx-2 grid grid-cols-1 gap-x-4 text-[13px] md:grid-cols-[minmax(0,1fr)_auto]">
          {rows.map((row, at) => (
            <Line key={at} row={row} zone={filter.tz} />
          ))}
        </ol>
      )}
    </Card>
  );
}
