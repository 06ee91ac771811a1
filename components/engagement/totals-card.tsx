import type { ReactNode } from "react";
import type { Count } from "@/lib/analyses/engagement/counts";
import { type TotalsRow, engagement } from "@/lib/analyses/engagement/totals";
import { Card } from "../card/card";
import { useCard } from "../card/use-card";
import { formatCompact, formatNumber, formatShare, humanise, plural } from "../view/format";
import { amountOf, atLeastOne, noTweetsWith } from "./wording";

function finding(rows: readonly TotalsRow[], count: Count): string {
  const row = rows.find((one) => one.count === count);
  if (!row) return noTweetsWith(count);
  return `Of ${plural(row.tweets, "tweet")} with their own count, ${formatShare(row.share_above_zero)} have ${atLeastOne(count)}, and the highest has ${amountOf(row.highest, count)}. Retweets are left out.`;
}

export function TotalsCard({ count, controls }: { count: Count; controls: ReactNode }): ReactNode {
  return (
    <Card
      card={useCard(engagement)}
      title="The typical tweet"
      wide
      finding={({ rows }) => finding(rows, count)}
      controls={controls}
      empty={noTweetsWith(count)}
    >
      {({ rows }) => (
        <dl className="grid grid-cols-2 gap-4 md:grid-cols-3 xl:grid-cols-6">
          {rows.map((row) => (
            <div key={row.count}>
              <dt className="text-[13px] text-muted">{humanise(`median ${row.count}`)}</dt>
              <dd className="text-2xl font-semibold tracking-tight tabular-nums">{formatNumber(row.median)}</dd>
              <dd className="text-xs text-muted">
                {formatShare(row.share_above_zero)} have any; {formatCompact(row.total)} in all
              </dd>
            </div>
          ))}
        </dl>
      )}
    </Card>
  );
}
