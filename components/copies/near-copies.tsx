import Link from "next/link";
import type { ReactNode } from "react";
import { copyOrigin } from "@/lib/analyses/copies/copy-origin";
import { isTooShort } from "@/lib/analyses/copies/find-copies";
import type { Copy, Trace } from "@/lib/analyses/copies/trace";
import { NO_FILTER } from "@/lib/query/filter/filter";
import { tweetParams } from "../tweets/open-tweet";
import { Section } from "../tweets/panel/section";
import { applyChange } from "../view/url-change";
import { CLEARED, useHref } from "../view/url-state";
import { useComputation } from "../view/use-computation";
import { Byline, MarkedText, describeCounts } from "./copy-text";
import { CONTROLS_ID, soughtParams } from "./sought";

const TITLE = "Near-copies";
const LISTED = 3;

function describe({ totals, earliest: [first] }: Trace, others: Copy[], tweetKey: number): string {
  if (others.length === 0)
    return `No other tweet in the dataset has nearly the same words${totals.tweets + totals.retweets > 1 ? ", retweets aside" : ""}.`;
  const counts = `The dataset has this text, or nearly, in ${describeCounts(totals)}.`;
  if (first!.time === null) return counts;
  return `${counts} ${first!.tweet_key === tweetKey ? "This one is the earliest here. The next:" : "The earliest here:"}`;
}

/** A section of a tweet's panel: its near-copies in the whole dataset, whatever the filter. */
export function NearCopies({ text, tweetKey }: { text: string; tweetKey: number }): ReactNode {
  const href = useHref();
  const tooShort = isTooShort({ text, truncated: false, partial: false });
  const { done, error } = useComputation(copyOrigin, { tweetKey, top: LISTED + 1 }, !tooShort, NO_FILTER);
  const trace = done?.params.tweetKey === tweetKey ? done.output : undefined;
  if (tooShort || trace?.tooShort)
    return <Section title={TITLE} about="This text is too short to tell a copy from chance." />;
  if (!trace) return <Section title={TITLE} busy={!error} error={error ? new Error(error) : null} />;

  const others = trace.earliest.filter(({ tweet_key }) => tweet_key !== tweetKey).slice(0, LISTED);
  const params = applyChange(new URLSearchParams(href("", CLEARED)), {
    ...tweetParams(null),
    ...soughtParams({ key: tweetKey }),
    [`${CONTROLS_ID}.min-similarity`]: undefined,
  });
  return (
    <Section title={TITLE} about={describe(trace, others, tweetKey)}>
      {others.length > 0 && (
        <div className="text-[13px]">
          <ol>
            {others.map((copy) => (
              <li key={copy.tweet_key} className="border-t py-1.5 first:border-0 first:pt-0">
                <MarkedText sought={trace.sought} copy={copy} />
                <Byline copy={copy} />
              </li>
            ))}
          </ol>
          <Link prefetch={false} className="link inline-block leading-6" href={`/copies?${params}`}>
            Variants, spread and accounts →
          </Link>
        </div>
      )}
    </Section>
  );
}
