import type { ReactNode } from "react";
import { labellingOf } from "@/lib/query/filter/labels";
import { YOUTUBE_DOMAINS } from "@/lib/analyses/links/youtube";
import { type TowardRow, toneToward } from "@/lib/analyses/tone/tone-toward";
import { Card } from "../card/card";
import { TopSelect } from "../card/card-controls";
import { useCard } from "../card/use-card";
import { Ranking } from "../charts/ranking";
import { ModelCredit } from "../labelling/model-credit";
import { LeaningCard } from "../sentiment/leaning-card";
import { NONE_SCORED, ToneCard, largestFirst } from "../sentiment/tone-card";
import { Handle } from "../ui/handle";
import { useDataset } from "../view/dataset-context";
import { formatHandle, formatShare, plural } from "../view/format";
import { labelColour, pickLabel } from "../view/labels";

function towardFinding(rows: readonly TowardRow[]): string {
  const offensive = rows.filter(({ label, share }) => label === "offensive" && share !== null).slice(0, 2);
  const parts = offensive.map(
    ({ account, share }) => `${formatShare(share!)} of those that mention ${formatHandle(account)}`,
  );
  return parts.length > 0 ? `The model calls these tweets offensive: ${parts.join(", and ")}.` : NONE_SCORED;
}

function TowardCard(): ReactNode {
  const card = useCard(toneToward);
  const { facts } = useDataset();
  return (
    <Card
      card={card}
      wide
      empty="None of these tweets mentions anyone."
      controls={<TopSelect card={card} sizes={[2, 4, 6, 10]} />}
      credit={["emotion", "offensive"].map((task) => (
        <ModelCredit key={task} labelling={labellingOf(facts, task)} brief />
      ))}
      finding={({ rows }) => towardFinding(rows)}
    >
      {({ rows, filter }) => (
        <div className="grid grid-cols-1 gap-x-10 gap-y-5 md:grid-cols-2">
          {[...new Set(rows.map((row) => row.account))].map((account) => {
            const accountRows = rows.filter((row) => row.account === account);
            const emotions = largestFirst(accountRows.filter(({ task, tweets }) => task === "emotion" && tweets > 0));
            const shown = [
              ...emotions,
              ...accountRows.filter(({ task, share }) => task === "offensive" && share !== null),
            ];
            const bars = shown.map(({ task, label, tweets, share }) => ({
              value: label,
              size: share!,
              figure: formatShare(share!),
              aside: tweets.toLocaleString("en"),
              colour: labelColour(labellingOf(facts, task), label),
              pick: { mention: [account], ...pickLabel(filter, labellingOf(facts, task), label) },
            }));
            return (
              <div key={account} className="min-w-0">
                <h3 className="mb-1.5 text-[13px] wrap-anywhere text-muted">
                  <Handle account={account} className="font-semibold" /> in {plural(accountRows[0]!.mentions, "tweet")}
                  {emotions.length === 0 && ", with no emotion found"}
                </h3>
                <Ranking type="tone" bars={bars} scale={Math.max(...rows.map(({ share }) => share ?? 0))} />
              </div>
            );
          })}
        </div>
      )}
    </Card>
  );
}

export function ProfileToneCards(): ReactNode {
  const { facts } = useDataset();
  const sentiment = labellingOf(facts, "sentiment");
  return (
    <>
      {["sentiment", "irony", "emotion", "topic"].map((task) => (
        <ToneCard key={task} labelling={labellingOf(facts, task)} brief />
      ))}
      <TowardCard />
      <ToneCard
        labelling={sentiment}
        title="Sentiment when sharing YouTube"
        empty="None of these tweets links to YouTube."
        filter={{ domain: YOUTUBE_DOMAINS }}
      />
      <LeaningCard labelling={labellingOf(facts, "leaning")} />
    </>
  );
}
