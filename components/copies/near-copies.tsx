import Link from "next/link";
import { type ReactNode, useId } from "react";
import { copyOrigin } from "@/lib/analyses/copies/copy-origin";
import { isTooShort } from "@/lib/analyses/copies/find-copies";
import type { Trace } from "@/lib/analyses/copies/trace";
import { NO_FILTER } from "@/lib/query/filter/filter";
import { tweetParams } from "../tweets/open-tweet";
import { Notice } from "../ui/notice";
import { applyChange } from "../view/url-change";
import { CLEARED, useHref } from "../view/url-state";
import { useComputation } from "../view/use-computation";
import { Byline, MarkedText, describeCounts } from "./copy-text";
import { CONTROLS_ID, soughtParams } from "./sought";

const LISTED = 3;

function Found({ trace, tweetKey }: { trace: Trace; tweetKey: number }): ReactNode {
  const href = useHref();
  const { sought, totals, earliest } = trace;
  const others = earliest.filter(({ tweet_key }) => tweet_key !== tweetKey).slice(0, LISTED);
  if (others.length === 0) {
    const besides = totals.tweets + totals.retweets > 1 ? ", retweets aside" : "";
    return <p className="text-muted">No other tweet in the dataset has nearly the same words{besides}.</p>;
  }
  const isFirst = earliest[0]!.tweet_key === tweetKey;
  const order =
    earliest[0]!.time === null ? "" : isFirst ? "This one is the earliest here. The next:" : "The earliest here:";
  const change = {
    ...tweetParams(null),
    ...soughtParams({ key: tweetKey }),
    [`${CONTROLS_ID}.min-similarity`]: undefined,
  };
  const params = applyChange(new URLSearchParams(href("", CLEARED)), change);
  return (
    <>
      <p className="text-muted">
        The dataset has this text, or nearly, in {describeCounts(totals)}. {order}
      </p>
      <ol>
        {others.map((copy) => (
          <li key={copy.tweet_key} className="border-t py-2 first:border-0">
            <MarkedText sought={sought} copy={copy} />
            <Byline copy={copy} />
          </li>
        ))}
      </ol>
      <Link prefetch={false} className="link" href={`/copies?${params}`}>
        Variants, spread and accounts →
      </Link>
    </>
  );
}

/** A section of a tweet's panel: its near-copies in the whole dataset, whatever the filter. */
export function NearCopies({ text, tweetKey }: { text: string; tweetKey: number }): ReactNode {
  const heading = useId();
  const tooShort = isTooShort({ text, truncated: false, partial: false });
  const { done, busy, error } = useComputation(copyOrigin, { tweetKey, top: LISTED + 1 }, !tooShort, NO_FILTER);
  const trace = done?.params.tweetKey === tweetKey ? done.output : undefined;
  return (
    <section aria-labelledby={heading} aria-busy={busy} className="text-[13px]">
      <h3 id={heading} className="mb-1 text-sm font-semibold">
        Near-copies
      </h3>
      {tooShort || trace?.tooShort ? (
        <p className="text-muted">This text is too short to tell a copy from chance.</p>
      ) : error ? (
        <Notice>{error}</Notice>
      ) : trace ? (
        <Found trace={trace} tweetKey={tweetKey} />
      ) : (
        <p className="text-muted">Looking for copies…</p>
      )}
    </section>
  );
}
