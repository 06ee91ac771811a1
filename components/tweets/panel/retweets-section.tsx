import { type ReactNode, useState } from "react";
import type { WantedTweet } from "@/lib/analyses/reader/find-tweet";
import { type RetweetsRow, tweetRetweets } from "@/lib/analyses/reader/tweet-retweets";
import { CardMenu, TableToggle } from "../../card/card-menu";
import { DataTable } from "../../charts/data-table";
import { TimeChart, describePeriod } from "../../charts/time-chart";
import { formatCount, plural } from "../../view/format";
import { useAnalysis } from "../../view/use-analysis";
import { Section } from "./section";

function describeRetweets(rows: readonly RetweetsRow[], dated: readonly RetweetsRow[]): string {
  const total = rows.reduce((sum, { retweets }) => sum + retweets, 0);
  if (total === 0) return "None in this dataset.";
  const selected = rows.reduce((sum, row) => sum + row.selected, 0);
  const peak = dated.toSorted((a, b) => b.retweets - a.retweets)[0];
  return [
    `${plural(total, "retweet")} in this dataset.`,
    peak &&
      peak.retweets > 1 &&
      `The peak is ${formatCount(peak.retweets)} (${describePeriod(peak.unit, peak.period!)}).`,
    selected < total && `The filter selects ${selected === 0 ? "none" : formatCount(selected)} of them.`,
  ]
    .filter(Boolean)
    .join(" ");
}

export function RetweetsSection({ wanted, ofOriginal }: { wanted: WantedTweet; ofOriginal: boolean }): ReactNode {
  const { answer, error, busy } = useAnalysis(tweetRetweets, wanted);
  const [asTable, setAsTable] = useState(false);
  const title = ofOriginal ? "Retweets of the original" : "Retweets";
  const dated = answer?.rows.filter(({ period }) => period !== null) ?? [];
  const hasChart = answer && dated.length > 1;
  return (
    <Section
      title={title}
      busy={busy && !error}
      error={error}
      about={
        answer && [describeRetweets(answer.rows, dated), ...(answer.rows.length > 0 ? answer.notes : [])].join(" ")
      }
      actions={
        hasChart && (
          <>
            <TableToggle pressed={asTable} onChange={setAsTable} />
            <CardMenu title={title} analysis={tweetRetweets} result={answer} />
          </>
        )
      }
    >
      {hasChart &&
        (asTable ? (
          <DataTable label={title} {...answer} />
        ) : (
          <TimeChart
            height={160}
            unit={dated[0]!.unit}
            periods={dated.map(({ period }) => period!)}
            series={[
              {
                label: "Retweets",
                colour: "var(--series-0)",
                kind: "bars",
                values: dated.map(({ retweets }) => retweets),
              },
            ]}
          />
        ))}
    </Section>
  );
}
