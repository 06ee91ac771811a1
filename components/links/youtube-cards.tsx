"use client";

import { type ReactNode, useState } from "react";
import {
  type SharingRow,
  YOUTUBE_DOMAINS,
  verdictOf,
  youtubeAvailability,
  youtubeSharing,
  youtubeVideos,
} from "@/lib/analyses/links/youtube";
import { Card } from "../card/card";
import { TopSelect } from "../card/card-controls";
import { useCard } from "../card/use-card";
import { Donut } from "../charts/donut";
import { Legend } from "../charts/legend";
import { Ranking } from "../charts/ranking";
import { NO_COLOUR, seriesColour, useColours } from "../view/colours";
import { sumOf } from "../view/findings";
import { formatCount, formatDay, formatShare, humanise, plural } from "../view/format";
import { useAnalysis } from "../view/use-analysis";
import { CheckVideosDialog } from "./check-videos-dialog";

function sharingFinding(rows: readonly SharingRow[]): string {
  const retweets = rows.find(({ type }) => type === "retweet")?.share ?? 0;
  return `${humanise(verdictOf(rows)!)} sharing: of ${plural(
    sumOf(rows, ({ tweets }) => tweets),
    "tweet",
  )} with a YouTube link, ${retweets > 0 ? formatShare(retweets) : "none"} are retweets.`;
}

export function YouTubeSharingCard(): ReactNode {
  const card = useCard(youtubeSharing);
  const colourOf = useColours();
  const answer = card.answer && { ...card.answer, notes: [] };
  return (
    <Card
      card={{ ...card, answer }}
      empty="None of these tweets links to YouTube."
      finding={({ rows }) => sharingFinding(rows)}
    >
      {({ rows }) => (
        <Donut
          type="type"
          unit="tweets"
          bars={rows.map(({ type, tweets }) => ({
            value: type,
            size: tweets,
            colour: colourOf("type", type),
            pick: { type: [type as "retweet"], domain: YOUTUBE_DOMAINS },
          }))}
        />
      )}
    </Card>
  );
}

const STATUS_COLOURS: Record<string, string> = {
  available: seriesColour(2),
  unavailable: seriesColour(3),
  unknown: NO_COLOUR,
};

export function YouTubeVideosCard(): ReactNode {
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
      return totals.answer ? `${plural(unknown, "video")} shared; their availability has not been checked.` : "";
    const rest = unknown > 0 ? `; ${formatCount(unknown)} not checked` : "";
    return `No longer available: ${formatCount(gone)} of ${plural(known, "video")} (${formatShare(gone / known)})${rest}.${checked ? ` Last checked ${formatDay(checked, zone)}.` : ""}`;
  };

  return (
    <>
      <Card
        card={{ ...card, busy: card.busy || totals.busy }}
        empty="None of these tweets links to a YouTube video."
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
