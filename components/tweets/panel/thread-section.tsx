import { type KeyboardEvent, type ReactNode, useState } from "react";
import { type ThreadRow, thread } from "@/lib/analyses/reader/thread";
import type { TweetRow } from "@/lib/analyses/reader/tweets-at";
import type { Filter } from "@/lib/query/filter/filter";
import { CardMenu } from "../../card/card-menu";
import { useDataset } from "../../view/dataset-context";
import { formatCount, formatHandle, formatValue, plural } from "../../view/format";
import { useAnalysis } from "../../view/use-analysis";
import { VERTICAL_STEPS } from "../keyboard";
import { refOf, useOpenTweet, wantedTweet } from "../open-tweet";
import { TweetLink, isPlainClick } from "../tweet-link";
import { TweetText } from "../tweet-text";
import { Section } from "./section";

const FIRST_TWEETS = 20;
const MORE_TWEETS = 250;
/** Deeper replies are indented no further, and state their depth. */
const MAX_INDENT = 8;

interface ReplyProps {
  row: ThreadRow;
  /** Its depth below the least deep tweet that is listed. */
  level: number;
  isCurrent: boolean;
  /** What is above it and not listed. */
  gap: string | null;
  filter: Filter;
}

function Reply({ row, level, isCurrent, gap, filter }: ReplyProps): ReactNode {
  const open = useOpenTweet();
  const indent = Math.min(level, MAX_INDENT);
  return (
    <li aria-current={isCurrent || undefined}>
      {gap && (
        <p className="mt-2 mb-1 rounded-md border border-dashed px-2 py-1 text-xs wrap-anywhere text-muted">{gap}</p>
      )}
      <div className="flex">
        {Array.from({ length: indent }, (_, at) => (
          <span key={at} className="ml-1.5 w-1 shrink-0 border-l sm:ml-2 sm:w-2" />
        ))}
        <div
          className={`min-w-0 flex-1 rounded-md px-2 py-1 ${isCurrent ? "bg-wash" : "hover:bg-page"} ${row.selected ? "" : "text-muted"}`}
          onClick={(event) => isPlainClick(event) && open(refOf(row))}
        >
          <div className="flex flex-wrap items-center gap-x-2 text-xs text-muted">
            <TweetLink tweet={row} index={row.tweet_key} className="link leading-6 font-medium wrap-anywhere">
              <bdi>{row.author ? formatHandle(row.author) : "Tweet"}</bdi>
            </TweetLink>
            {row.time && <time dateTime={row.time}>{formatValue("instant", row.time, filter.tz)}</time>}
            {Boolean(row.likes) && <span>{plural(row.likes!, "like")}</span>}
            {(level > MAX_INDENT || level < row.depth) && <span>Depth {formatCount(row.depth)}</span>}
            {!row.selected && <span className="italic">Outside the filter</span>}
          </div>
          <TweetText
            plain
            text={row.expanded_text ?? row.text}
            filter={filter}
            className="text-[13px] whitespace-pre-line"
          />
        </div>
      </div>
    </li>
  );
}

function describeGap(
  row: ThreadRow,
  previousTop: ThreadRow | undefined,
  listed: ReadonlySet<string | null>,
): string | null {
  if (!row.parent_missing) return row.depth > 0 && !listed.has(row.parent) ? "Earlier tweets are not listed." : null;
  if (previousTop?.parent_missing && previousTop.parent === row.parent && previousTop.toward === row.toward)
    return null;
  const by = row.toward ? ` by ${formatHandle(row.toward)}` : "";
  return `In reply to a tweet${by} ${row.parent === null ? "whose id the files do not give" : "that is not in the dataset"}`;
}

function describeThread(rows: readonly ThreadRow[]): string {
  const total = rows[0]!.thread_tweets;
  if (total === 1)
    return rows[0]!.parent_missing ? "The dataset has no other tweet of its thread." : "No replies in this dataset.";
  return `${plural(total, "tweet")} in this dataset${rows.length < total ? `, of which ${formatCount(rows.length)} are listed` : ""}.`;
}

function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const links = [...event.currentTarget.querySelectorAll<HTMLElement>("[data-tweet-index]")];
  const step = VERTICAL_STEPS.get(event.key);
  const next = step && links[links.indexOf(event.target as HTMLElement) + step];
  if (!next) return;
  event.preventDefault();
  next.focus();
}

export function ThreadSection({ tweet }: { tweet: TweetRow }): ReactNode {
  const { fields } = useDataset().facts;
  const canLink = fields.includes("target_id") || fields.includes("conversation_id");
  const [top, setTop] = useState(FIRST_TWEETS);
  const { answer, error, busy } = useAnalysis(thread, { ...wantedTweet(refOf(tweet)), top }, { ready: canLink });
  if (!canLink)
    return (
      <Section
        title="Thread"
        about="The files do not say which tweet a reply answers, so threads cannot be followed."
      />
    );
  if (!answer) return <Section title="Thread" busy={!error} error={error} />;

  const { rows, filter } = answer;
  const listed = new Set(rows.map(({ id }) => id));
  const tops = rows.filter(({ depth }) => depth === 0);
  const previousTops = new Map(tops.map((row, at) => [row, tops[at - 1]]));
  const minDepth = rows.reduce((least, { depth }) => Math.min(least, depth), Infinity);
  const cautions = answer.notes.filter((note) => /cycle|too large/.test(note));
  const isAlone = rows[0]!.thread_tweets === 1;
  return (
    <Section
      title="Thread"
      busy={busy}
      error={error}
      about={[describeThread(rows), ...cautions].join(" ")}
      actions={!isAlone && <CardMenu title="Thread" analysis={thread} result={answer} />}
    >
      {!isAlone && (
        <ol onKeyDown={moveFocus}>
          {rows.map((row) => (
            <Reply
              key={row.tweet_key}
              row={row}
              level={row.depth - minDepth}
              isCurrent={row.tweet_key === tweet.tweet_key}
              gap={describeGap(row, previousTops.get(row), listed)}
              filter={filter}
            />
          ))}
        </ol>
      )}
      {rows.length < rows[0]!.thread_tweets && (
        <button className="button justify-self-start" onClick={() => setTop(top + MORE_TWEETS)}>
          Show more of the thread
        </button>
      )}
    </Section>
  );
}
