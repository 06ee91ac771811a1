"use client";

import { type ReactNode, useState } from "react";
import type { LinkCoverage } from "@/lib/analyses/links/coverage";
import { YOUTUBE_DOMAINS, youtubeAvailability, youtubeSharing, youtubeVideos } from "@/lib/analyses/links/youtube";
import { Card } from "../card/card";
import { TopSelect } from "../card/card-controls";
import { useCard } from "../card/use-card";
import { Legend } from "../charts/legend";
import { Ranking } from "../charts/ranking";
import { useHasRetweets } from "../users/dataset-traits";
import { NO_COLOUR, seriesColour, useColours } from "../view/colours";
import { MIN_BASE_TWEETS } from "../findings/finding-rules";
import { sumOf } from "../findings/findings";
import { formatCount, formatDay, formatShare, humanise, plural } from "../view/format";
import { useAnalysis } from "../view/use-analysis";
import { CheckVideosDialog } from "./check-videos-dialog";
import { judgeSharing } from "./link-findings";

const STATUS_COLOURS: Record<string, string> = {
  available: seriesColour(2),
  unavailable: seriesColour(3),
  unknown: NO_COLOUR,
};

function YouTubeVideosCard(): ReactNode {
  const card = useCard(youtubeVideos);
  const totals = useAnalysis(youtubeAvailability);
  const [checking, setChecking] = useState(false);
  const statuses = totals.answer?.rows ?? [];
  const count = (wanted: string): number => statuses.find(({ status }) => status === wanted)?.videos ?? 0;
  const gone = count("unavailable");
  const known = count("unavailable") + count("available");
  const unknown = count("unknown");
  const checked = statuses
    .flatMap((row) => row.last_checked ?? [])
    .sort()
    .at(-1);

  const finding = (zone: string): string => {
    if (known === 0)
      return totals.answer ? `${plural(unknown, "video")} shared. Availability has not been checked.` : "";
    const rest = unknown > 0 ? `; ${formatCount(unknown)} not checked` : "";
    return `No longer available: ${formatCount(gone)} of ${plural(known, "video")} (${formatShare(gone / known)})${rest}.${checked ? ` Last checked ${formatDay(checked, zone)}.` : ""}`;
  };

  return (
    <>
      <Card
        card={{ ...card, busy: card.busy || totals.busy }}
        wide
        empty="These YouTube links lead to channels, playlists or other pages, not to videos."
        finding={({ filter }) => finding(filter.tz)}
        controls={
          known + unknown > 0 && (
            <>
              <TopSelect card={card} />
              <button className="button" onClick={() => setChecking(true)}>
                Check availability…
              </button>
            </>
          )
        }
      >
        {({ rows }) => (
          <>
            <Ranking
              type="video"
              bars={rows.map(({ video_id, tweets, status }) => ({
                value: video_id,
                size: tweets,
                ...(known > 0 && { colour: STATUS_COLOURS[status] }),
              }))}
            />
            {known > 0 && (
              <Legend
                items={statuses.map(({ status }) => ({ label: humanise(status), colour: STATUS_COLOURS[status]! }))}
              />
            )}
          </>
        )}
      </Card>
      {checking && <CheckVideosDialog known={known} unknown={unknown} onClose={() => setChecking(false)} />}
    </>
  );
}

/** How YouTube links are shared, and which videos. Without such links, the first card says what the files can show. */
export function YouTubeCards({ coverage }: { coverage: LinkCoverage }): ReactNode {
  const card = useCard(youtubeSharing);
  const hasRetweets = useHasRetweets();
  const colourOf = useColours();
  const rows = card.answer?.rows ?? [];
  const { answer, basis, known } = judgeSharing(rows, coverage, hasRetweets ?? true);
  const showsShares = sumOf(rows, ({ tweets }) => tweets) >= MIN_BASE_TWEETS;
  return (
    <>
      <Card
        card={{
          ...card,
          busy: card.busy || hasRetweets === undefined,
          answer: card.answer && { ...card.answer, notes: [] },
        }}
        wide
        empty={basis}
        finding={() => (known ? `${answer} sharing. ${basis}` : basis)}
        footer={known && <p className="text-xs text-muted">Sharing is passive if more than half are retweets.</p>}
      >
        {() => (
          <Ranking
            type="type"
            bars={rows.map(({ type, tweets, share }) => ({
              value: type,
              size: tweets,
              aside: showsShares ? formatShare(share) : undefined,
              colour: colourOf("type", type),
              pick: { type: [type as "retweet"], domain: YOUTUBE_DOMAINS },
            }))}
          />
        )}
      </Card>
      {(!card.answer || rows.length > 0) && <YouTubeVideosCard />}
    </>
  );
}
