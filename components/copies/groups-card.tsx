import { type ReactNode, useState } from "react";
import { type Copies, type CopyGroup, copies } from "@/lib/analyses/copies/copies";
import { Card } from "../card/card";
import { refOf } from "../tweets/open-tweet";
import { Select } from "../ui/controls";
import { Handle } from "../ui/handle";
import { ACCENT, NO_COLOUR } from "../view/colours";
import { useDataset } from "../view/dataset-context";
import { MIN_BASE_TWEETS, MIN_LEADER_TWEETS } from "../findings/finding-rules";
import { formatCount, formatShare, formatValue, plural } from "../view/format";
import { changeUrl, useControls, useFilter } from "../view/url-state";
import type { ComputationState } from "../view/use-computation";
import { ShowMore } from "./copy-text";
import { CONTROLS_ID, soughtParams } from "./sought";
import { usePresented } from "./use-presented";

const RANK = copies.params.pick({ rank: true });
const PAGE_SIZE = 15;

function findingOf({ totals }: Copies, [first]: CopyGroup[]): string {
  const part = totals.compared < MIN_BASE_TWEETS ? "" : ` (${formatShare(totals.copies / totals.compared)})`;
  const share = `${formatCount(totals.copies)} of the ${plural(totals.compared, "tweet")} compared${part}`;
  const { tweets, authors } = first!;
  const who =
    authors === null || tweets < MIN_LEADER_TWEETS
      ? ""
      : authors === 1
        ? " The top group is one account repeating itself."
        : ` The top text was posted by ${plural(authors, "account")}.`;
  return `${share} share their text with another, in ${plural(totals.groups, "group")}.${who}`;
}

/** The bar's length is the tweets. Its coloured part is one tweet for each account, and its grey part the repeats. */
function GroupRow({ group, scale }: { group: CopyGroup; scale: number }): ReactNode {
  const { tz } = useFilter().filter;
  const { text, tweets, authors, first, first_author } = group;
  return (
    <li className="grid gap-x-6 gap-y-1 border-t py-2.5 first:border-0 first:pt-0 sm:grid-cols-[minmax(0,1fr)_14rem]">
      <div className="min-w-0">
        <button
          className="block w-full text-start hover:underline"
          onClick={() => changeUrl(soughtParams(refOf(group)))}
        >
          <span dir="auto" className="line-clamp-3 text-start wrap-anywhere">
            {text}
          </span>
        </button>
        {first && (
          <p className="mt-1 flex flex-wrap items-center gap-x-2 text-xs wrap-anywhere text-muted tabular-nums">
            <span>Earliest here: {formatValue("instant", first, tz)}</span>
            {first_author && <Handle account={first_author} className="py-1" />}
          </p>
        )}
      </div>
      <div>
        <p className="tabular-nums">
          {plural(tweets, "tweet")}{" "}
          {authors !== null && <span className="text-muted">by {plural(authors, "account")}</span>}
        </p>
        <span
          className="mt-1 block h-2.5 overflow-hidden rounded-[3px]"
          style={{ width: `max(2px, ${(tweets / scale) * 100}%)`, background: NO_COLOUR }}
        >
          <span
            className="block h-full"
            style={{ width: `max(2px, ${((authors ?? tweets) / tweets) * 100}%)`, background: ACCENT }}
          />
        </span>
      </div>
    </li>
  );
}

export function GroupsCard({ work }: { work: ComputationState<typeof copies.params, Copies> }): ReactNode {
  const hasAuthors = useDataset().facts.fields.includes("author");
  const [chosen, set] = useControls(CONTROLS_ID, RANK, {});
  const rank = hasAuthors ? chosen.rank : "tweets";
  const [shown, setShown] = useState(PAGE_SIZE);
  const card = usePresented(copies, work, { rank });
  if (!work.done) return null;
  const { output } = work.done;
  const groups = card.answer?.rows ?? [];
  const listed = groups.slice(0, shown);
  const scale = Math.max(...listed.map(({ tweets }) => tweets));
  return (
    <Card
      wide
      card={card}
      finding={() => findingOf(output, groups)}
      empty={["No two tweets are that alike, retweets aside.", ...output.notes].join(" ")}
      controls={
        hasAuthors && (
          <Select
            label="Rank by"
            value={rank}
            options={[
              ["tweets", "Tweets"],
              ["authors", "Accounts"],
            ]}
            onChange={(one) => set({ rank: one })}
          />
        )
      }
    >
      {() => (
        <>
          <p className="mb-3 text-xs text-muted" data-snapshot="skip">
            Choose a text to see its earliest tweet, its variants and its spread.
            {hasAuthors && " The grey part of a bar is accounts repeating themselves."}
          </p>
          <ol className="text-[13px]">
            {listed.map((group) => (
              <GroupRow key={group.tweet_key} group={group} scale={scale} />
            ))}
          </ol>
          {shown < groups.length && <ShowMore onClick={() => setShown(shown + 3 * PAGE_SIZE)} />}
        </>
      )}
    </Card>
  );
}
