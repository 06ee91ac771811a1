import { UserRoundX } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import type { z } from "zod";
import type { ColumnType } from "@/lib/analyses/analysis";
import type { AUTHOR_PARAMS, Authorship } from "@/lib/analyses/authorship";
import { topAuthors } from "@/lib/analyses/users/top-authors";
import { tweetCount } from "@/lib/analyses/activity/summary";
import type { Row } from "@/lib/dataset/sql";
import { choiceOf, withChoice } from "@/lib/query/filter/choices";
import type { Filter } from "@/lib/query/filter/filter";
import { BreakdownRanking } from "../charts/breakdown-ranking";
import type { Bar } from "../charts/ranking";
import { Select } from "../ui/controls";
import { type RowReader, dominantAuthor, rankingFinding } from "./authorship";
import { useDataset } from "../view/dataset-context";
import { formatHandle, formatShare, humanise, plural } from "../view/format";
import { updateFilter } from "../view/url-state";
import { useAnalysis } from "../view/use-analysis";
import { Card } from "./card";
import type { CardState } from "./use-card";

type Ranked = z.ZodObject<Pick<typeof AUTHOR_PARAMS, "rank">>;
type Rank = z.output<Ranked>["rank"];

/** Below this share of the selection, an account's rows are marked like any other's. */
const MAIN_AUTHOR_SHARE = 0.8;

/** The account that wrote nearly all the selected tweets; null if none did, and undefined until that is known. */
function useMainAuthor(filter: Filter | undefined, ready: boolean): string | null | undefined {
  const leaders = useAnalysis(topAuthors, { top: 1, plain: true }, { filter, ready });
  const count = useAnalysis(tweetCount, {}, { filter, ready });
  if (leaders.busy || count.busy) return undefined;
  const first = leaders.answer?.rows[0];
  return first && first.tweets >= MAIN_AUTHOR_SHARE * (count.answer?.rows[0]?.tweets ?? Infinity) ? first.author : null;
}

function excluding(author: string, filter: Filter): Partial<Filter> {
  const { included, excluded } = choiceOf(filter, "author");
  return withChoice(filter, "author", {
    included: included.length > 1 ? included.filter((one) => one !== author) : included,
    excluded: [...new Set([...excluded, author])],
  });
}

function OneAccountMark({ author, share }: { author: string; share: number }): ReactNode {
  const action = `Exclude ${formatHandle(author)}`;
  return (
    <span className="flex flex-wrap items-center gap-x-2 text-xs">
      <span className="font-medium text-caution">{formatShare(share)} one account</span>{" "}
      <button
        className="link inline-flex min-h-6 items-center gap-1 text-left wrap-anywhere"
        data-snapshot="skip"
        onClick={() => updateFilter((filter) => excluding(author, filter))}
      >
        <UserRoundX size={12} className="shrink-0" />
        <bdi>{action}</bdi>
      </button>
    </span>
  );
}

interface RankingCardProps<P extends Ranked, R> extends Omit<
  ComponentProps<typeof Card>,
  "card" | "finding" | "children"
> {
  card: Omit<CardState<P, R>, "set"> & { set(change: { rank: Rank }): void };
  type: ColumnType;
  reader: RowReader<NoInfer<R>>;
  bar(row: R): Omit<Bar, "size">;
}

/** A ranking that says who is behind each row, and can rank by the number of authors. */
export function RankingCard<P extends Ranked, R extends Authorship>(props: RankingCardProps<P, R>): ReactNode {
  const { card, type, reader, bar, controls, ...frame } = props;
  const { answer } = card;
  // On a profile, every row would say "1 author".
  const showsAuthors = useDataset().facts.fields.includes("author") && answer?.filter.author.length !== 1;
  const suspect = answer?.rows.some((row) => dominantAuthor(row, reader.tweets(row), null)) ?? false;
  const mainAuthor = useMainAuthor(answer?.filter, suspect);
  // Nothing is marked until it is known whether the whole selection is one account's.
  const marked = (row: R): R => (mainAuthor === undefined ? { ...row, top_author: null } : row);

  const barOf = (row: R, rank: Rank): Bar => {
    const dominant = dominantAuthor(marked(row), reader.tweets(row), mainAuthor ?? null);
    const uses = reader.uses(row);
    const figures =
      rank === "authors"
        ? { size: row.authors ?? 0, figure: row.authors ? undefined : "–", aside: plural(uses, reader.unit) }
        : { size: uses, aside: showsAuthors && row.authors ? plural(row.authors, "author") : undefined };
    return { ...bar(row), ...figures, note: dominant && <OneAccountMark {...dominant} /> };
  };

  return (
    <Card
      {...frame}
      card={card}
      finding={({ rows, params }) => rankingFinding(rows.map(marked), params.rank, reader, mainAuthor ?? null)}
      controls={
        <>
          {(showsAuthors || card.params.rank === "authors") && (
            <Select<Rank>
              label="Rank by"
              value={card.params.rank}
              options={[
                ["uses", `${humanise(reader.unit)}s`],
                ["authors", "Authors"],
              ]}
              onChange={(rank) => card.set({ rank })}
            />
          )}
          {controls}
        </>
      }
    >
      {({ rows, columns, params }) => (
        <BreakdownRanking
          type={type}
          rows={rows as (R & Row)[]}
          // The categories' columns count uses, so they cannot split a bar of authors.
          columns={params.rank === "authors" ? [] : columns}
          bar={(row) => barOf(row, params.rank)}
        />
      )}
    </Card>
  );
}
