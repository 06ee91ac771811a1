import type { ReactNode } from "react";
import { labellingOf } from "@/lib/query/filter/labels";
import { YOUTUBE_DOMAINS, youtubeSharing } from "@/lib/analyses/links/youtube";
import { politicalTweets } from "@/lib/analyses/profile/political-tweets";
import { type TowardRow, toneToward } from "@/lib/analyses/tone/tone-toward";
import { Card } from "../card/card";
import { TopSelect } from "../card/card-controls";
import { useCard } from "../card/use-card";
import { Ranking } from "../charts/ranking";
import { ModelCredit } from "../labelling/model-credit";
import { LeaningCard } from "../sentiment/leaning-card";
import { ToneCard } from "../sentiment/tone-card";
import { largestFirst } from "../sentiment/tone-findings";
import { Handle } from "../ui/handle";
import { useDataset } from "../view/dataset-context";
import { MIN_BASE_TWEETS, describeShare } from "../findings/finding-rules";
import { isolated } from "../findings/findings";
import { formatCount, formatHandle, formatShare, plural } from "../view/format";
import { labelColour, pickLabel } from "../view/labels";
import { useAnalysis } from "../view/use-analysis";
import { explainNoLeaning, leaningApplies } from "./verdicts";

function towardFinding(rows: readonly TowardRow[]): string {
  const parts = rows
    .filter(({ label, scored }) => label === "offensive" && scored >= MIN_BASE_TWEETS)
    .slice(0, 2)
    .map(
      ({ account, tweets, scored }) =>
        `${describeShare(tweets, scored)} that mention ${isolated(formatHandle(account))}`,
    );
  return parts.length > 0 ? `The model finds offensive language in ${parts.join(", and in ")}.` : "";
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
        <ModelCredit key={task} labelling={labellingOf(facts, task)} />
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
              ...accountRows.filter(({ task, tweets }) => task === "offensive" && tweets > 0),
            ];
            const bars = shown.map(({ task, label, tweets, share, scored }) => ({
              value: label,
              size: share!,
              figure: formatCount(tweets),
              aside: scored >= MIN_BASE_TWEETS ? formatShare(share!) : undefined,
              colour: labelColour(labellingOf(facts, task), label),
              pick: { mention: [account], ...pickLabel(filter, labellingOf(facts, task), label) },
            }));
            return (
              <div key={account} className="min-w-0">
                <h3 className="mb-1.5 text-[13px] wrap-anywhere text-muted">
                  <Handle account={account} className="font-semibold" /> in {plural(accountRows[0]!.mentions, "tweet")}
                  {emotions.length === 0 && (accountRows[0]!.scored > 0 ? ", with no emotion found" : ", not scored")}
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

export function TopicCard(): ReactNode {
  return <ToneCard labelling={labellingOf(useDataset().facts, "topic")} brief wide />;
}

/** The leaning, or why it does not apply. */
function Leaning(): ReactNode {
  const { facts } = useDataset();
  const { answer, busy, error } = useAnalysis(politicalTweets);
  const row = answer?.rows[0];
  if (row && leaningApplies(row)) return <LeaningCard labelling={labellingOf(facts, "leaning")} />;
  return (
    <p aria-busy={busy} className="order-last col-span-full text-muted">
      {error?.message ?? (row && explainNoLeaning(row))}
    </p>
  );
}

export function ProfileToneCards(): ReactNode {
  const { facts } = useDataset();
  const sharesYouTube = Boolean(useAnalysis(youtubeSharing).answer?.rows.length);
  return (
    <>
      <Leaning />
      {["sentiment", "emotion", "irony"].map((task) => (
        <ToneCard key={task} labelling={labellingOf(facts, task)} brief />
      ))}
      {sharesYouTube && (
        <ToneCard
          labelling={labellingOf(facts, "sentiment")}
          title="Sentiment when sharing YouTube"
          filter={{ domain: YOUTUBE_DOMAINS }}
        />
      )}
      <TowardCard />
    </>
  );
}
