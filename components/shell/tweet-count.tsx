import type { ReactNode } from "react";
import { tweetCount } from "@/lib/analyses/activity/summary";
import { useDataset } from "../view/dataset-context";
import { formatCount, plural } from "../view/format";
import { useAnalysis } from "../view/use-analysis";

export function TweetCount(): ReactNode {
  const total = useDataset().facts.tweets;
  const { answer, busy } = useAnalysis(tweetCount);
  const selected = answer?.rows[0]?.tweets;
  return (
    <output
      aria-label="Selected tweets"
      aria-busy={busy}
      className={`text-xs whitespace-nowrap text-muted tabular-nums max-sm:-order-1 sm:ml-auto sm:text-[13px] ${busy ? "stale" : ""}`}
    >
      {selected !== undefined && selected < total && (
        <>
          <strong className="font-semibold text-ink">{formatCount(selected)}</strong> of{" "}
        </>
      )}
      {selected !== undefined && plural(total, "tweet")}
    </output>
  );
}
