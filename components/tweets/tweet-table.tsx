import { PanelRightOpen } from "lucide-react";
import { type ReactNode, useCallback, useMemo } from "react";
import { valueIn } from "@/lib/analyses/reader/row-columns";
import { type ListedTweet, SORTABLE_KINDS, type TweetsParams, fieldOrderOf } from "@/lib/analyses/reader/tweets";
import type { Field, FieldFacts } from "@/lib/dataset/fields";
import type { Filter } from "@/lib/query/filter/filter";
import { SortableTable, type TableColumn } from "../ui/sortable-table";
import { useDataset } from "../view/dataset-context";
import { fieldLabel } from "../view/fields";
import { formatCount } from "../view/format";
import { FieldValue } from "./field-value";
import { useKeyboardMovement } from "./keyboard";
import { refOf, useOpenTweet } from "./open-tweet";
import { TweetLink, isPlainClick } from "./tweet-link";
import { TweetText } from "./tweet-text";

interface TweetTableProps {
  rows: readonly ListedTweet[];
  fields: readonly Field[];
  filter: Filter;
  params: TweetsParams;
  onChange(change: Partial<TweetsParams>): void;
  /** Undefined once all tweets are loaded. */
  onMore?(): void;
}

interface Line {
  tweet: ListedTweet;
  index: number;
}

/** Any other id is `field:` and a field's name. */
const SAME_TEXT = "same-text";
const ROWS_AHEAD = 10;

const OPEN_COLUMN: TableColumn<Line> = {
  id: "open",
  header: null,
  className: "w-6 px-0! py-0!",
  cell: ({ tweet, index }) => (
    <TweetLink
      tweet={tweet}
      index={index}
      label={`Details of row ${index + 1}`}
      className="grid size-6 scroll-my-16 place-items-center rounded text-muted -outline-offset-2 hover:text-accent"
    >
      <PanelRightOpen size={14} />
    </TweetLink>
  ),
};

const SAME_TEXT_COLUMN: TableColumn<Line> = {
  id: SAME_TEXT,
  header: "Tweets",
  numeric: true,
  sortable: true,
  className: "pl-5",
  cell: ({ tweet }) => formatCount(tweet.same_text!),
};

function fieldColumn(facts: FieldFacts, field: Field, filter: Filter): TableColumn<Line> {
  const column = {
    id: `field:${field.name}`,
    header: (
      <bdi className="block max-w-40 truncate" title={fieldLabel(field)}>
        {fieldLabel(field)}
      </bdi>
    ),
    numeric: field.kind === "number",
    sortable: SORTABLE_KINDS.includes(field.kind),
  };
  if (field.name === "text") {
    return {
      ...column,
      className: "w-full min-w-72 py-1! sm:min-w-md",
      cell: ({ tweet }) => (
        <TweetText
          plain
          text={tweet.expanded_text ?? tweet.text}
          filter={filter}
          className="line-clamp-2 leading-snug"
        />
      ),
    };
  }
  return {
    ...column,
    className: `${field.kind === "time" ? "tabular-nums" : ""} ${column.numeric ? "pl-5" : ""}`,
    cell: ({ tweet }) => (
      <div
        className={`truncate ${field.kind === "category" ? "max-w-40" : "max-w-64"} ${column.numeric ? "ml-auto" : ""}`}
      >
        <FieldValue plain field={field} value={valueIn(facts, tweet, field)} zone={filter.tz} />
      </div>
    ),
  };
}

/** The reader as a table. A click on a heading sorts all the selected tweets, not only those that are loaded. */
export function TweetTable({ rows, fields, filter, params, onChange, onMore }: TweetTableProps): ReactNode {
  const { facts } = useDataset();
  const open = useOpenTweet();
  const lines = useMemo(() => rows.map((tweet, index) => ({ tweet, index })), [rows]);
  const columns = [
    OPEN_COLUMN,
    ...(rows[0]?.same_text === undefined ? [] : [SAME_TEXT_COLUMN]),
    ...fields.map((field) => fieldColumn(facts, field, filter)),
  ];
  const order = fieldOrderOf(params);
  const onSort = (id: string): void => {
    const field = fields.find(({ name }) => id === `field:${name}`);
    if (!field) return onChange({ sort: "repeats", sortBy: undefined, ascending: undefined });
    const ascending =
      order?.name === field.name ? !order.ascending : field.kind === "text" || field.kind === "category";
    onChange({ sortBy: field.name, ascending: ascending || undefined });
  };
  const reveal = useCallback(
    (index: number): void => {
      document.querySelector(`main [data-tweet-index="${index}"]`)?.scrollIntoView({ block: "nearest" });
      if (index > rows.length - ROWS_AHEAD) onMore?.();
    },
    [rows.length, onMore],
  );
  useKeyboardMovement({ tweets: rows, reveal });

  return (
    <div
      className="[&_tbody_tr]:cursor-pointer [&_tbody_tr:has(:focus-visible)]:bg-raised"
      onClick={(event) => {
        const link = (event.target as Element).closest("tr")?.querySelector<HTMLElement>("[data-tweet-index]");
        if (link && isPlainClick(event)) open(refOf(rows[Number(link.dataset.tweetIndex)]!));
      }}
    >
      <SortableTable
        label="Tweets: table"
        columns={columns}
        rows={lines}
        className="max-h-[max(20rem,100dvh-15rem)]"
        order={{
          column: order ? `field:${order.name}` : params.sort === "repeats" ? SAME_TEXT : undefined,
          direction: order?.ascending ? "asc" : "desc",
          onSort,
        }}
      >
        {onMore && (
          <button className="button sticky left-0 my-3" onClick={onMore}>
            Load more
          </button>
        )}
      </SortableTable>
    </div>
  );
}
