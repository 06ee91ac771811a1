import type { ComponentProps, ReactNode } from "react";
import type { z } from "zod";
import type { ColumnType } from "@/lib/analyses/analysis";
import type { AUTHOR_PARAMS, Authorship } from "@/lib/analyses/authorship";
import type { Row } from "@/lib/dataset/sql";
import { BreakdownRanking } from "../charts/breakdown-ranking";
import type { Bar } from "../charts/ranking";
import { Select } from "../ui/controls";
import { type RowReader, dominantAuthor, excludeAuthor, rankingFinding } from "./authorship";
import { useDataset } from "../view/dataset-context";
import { formatHandle, formatShare, humanise, plural } from "../view/format";
import { updateFilter } from "../view/url-state";
import { Card } from "./card";
import type { CardState } from "./use-card";
import { useMainAuthor } from "./use-main-author";

type Ranked = z.ZodObject<Pick<typeof AUTHOR_PARAMS, "rank">>;
type Rank = z.output<Ranked>["rank"];

function OneAccountMark({ author, share }: { author: string; share: number }): ReactNode {
  const handle = formatHandle(author);
  return (
    <span className="flex flex-wrap items-center gap-x-2 text-xs">
      <span className="wrap-anywhere text-caution">
        {share === 1 ? "All" : formatShare(share)} by <bdi>{handle}</bdi>
      </span>{" "}
      <button
        className="link min-h-6"
        aria-label={`Exclude ${handle}`}
        data-snapshot="skip"
        onClick={() => updateFilter((filter) => excludeAuthor(author, filter))}
      >
        Exclude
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
  /** False to leave out the choice of ranking, as on a short version of the card. */
  ranks?: boolean;
}

/** A ranking that says who is behind each row, and can rank by the number of authors. */
export function RankingCard<P extends Ranked, R extends Authorship>(props: RankingCardProps<P, R>): ReactNode {
  const { card, type, reader, bar, controls, ranks = true, ...frame } = props;
  const { answer } = card;
  const suspect = answer?.rows.some((row) => dominantAuthor(row, reader.tweets(row), null)) ?? false;
  const isEachByOne = answer?.rows.every(({ authors }) => authors === 1) ?? false;
  const mainAuthor = useMainAuthor(answer?.filter, suspect || isEachByOne);
  // In one account's tweets, every row would say "1 author".
  const isPersonal = answer?.filter.author.length === 1 || (isEachByOne && mainAuthor !== null);
  const showsAuthors = useDataset().facts.fields.includes("author") && !isPersonal;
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
          {((showsAuthors && ranks && answer?.rows.length !== 0) || card.params.rank === "authors") && (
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
