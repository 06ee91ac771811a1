import { z } from "zod";
import { type Sql, sql } from "../../dataset/sql";
import { NO_PARAMS, defineAnalysis, instantText, topParam } from "../analysis";
import type { Selection } from "../../query/selection";

export const YOUTUBE_DOMAINS = ["youtube.com", "youtu.be"];

export interface SharingRow {
  type: string;
  tweets: number;
  share: number;
}

/** Passive if most of the tweets with a YouTube link are retweets, else active; null if there are none. */
export function verdictOf(rows: readonly SharingRow[]): "active" | "passive" | null {
  if (rows.length === 0) return null;
  return rows.some(({ type, share }) => type === "retweet" && share > 0.5) ? "passive" : "active";
}

/** The YouTube links of the selected tweets. A dataset has few in all, so they are materialized once. */
async function youtubeLinks({ engine, tweets }: Selection): Promise<Sql> {
  const all = await engine.materialize(sql`
    SELECT x.tweet_key, x.video_id
    FROM tweet_links x JOIN domains d ON d.domain_key = x.domain_key
    WHERE '.' || d.domain LIKE '%.youtube.com' OR '.' || d.domain LIKE '%.youtu.be'`);
  return engine.materialize(
    sql`SELECT x.tweet_key, x.video_id, t.type_key FROM ${tweets} t JOIN ${all} x ON x.tweet_key = t.tweet_key`,
  );
}

export const youtubeSharing = defineAnalysis({
  name: "youtube-sharing",
  title: "YouTube sharing",
  method:
    "Tweets with a link to youtu.be, youtube.com or a subdomain, by type. Sharing is passive if more than half of them " +
    "are retweets, and otherwise active.",
  params: NO_PARAMS,
  needs: [],
  columns: { type: "type", tweets: "count", share: "share" },

  async run(selection) {
    const rows = await selection.engine.query<SharingRow>(sql`
      SELECT y.type, count(*) AS tweets, count(*) / CAST(sum(count(*)) OVER () AS DOUBLE) AS share
      FROM (SELECT DISTINCT x.tweet_key, x.type_key FROM ${await youtubeLinks(selection)} x) t
      JOIN types y ON y.type_key = t.type_key
      GROUP BY y.type
      ORDER BY tweets DESC, y.type`);
    const verdict = verdictOf(rows);
    return { rows, notes: verdict ? [`Verdict: ${verdict}.`] : [] };
  },
});

async function videos(selection: Selection): Promise<Sql> {
  return sql`
    SELECT v.video_id, v.tweets, coalesce(s.status, 'unknown') AS status, s.checked_ms
    FROM (
      SELECT x.video_id, count(DISTINCT x.tweet_key) AS tweets
      FROM ${await youtubeLinks(selection)} x
      WHERE x.video_id IS NOT NULL
      GROUP BY x.video_id
    ) v
    LEFT JOIN video_statuses s ON s.video_id = v.video_id`;
}

const STATUS =
  "A video's status comes from a status file, or from YouTube when you ask for a check. It is unknown until then, " +
  "and stays so if the call fails.";

export const youtubeVideos = defineAnalysis({
  name: "youtube-videos",
  title: "YouTube videos",
  method: `Tweets that link to each video, by a watch, youtu.be, shorts, live or embed link. ${STATUS}`,
  params: z.object({
    top: topParam(),
    status: z.enum(["available", "unavailable", "unknown"]).optional().describe("Only videos with this status"),
  }),
  needs: [],
  columns: { video_id: "video", tweets: "count", status: "text", checked: "instant" },

  async run(selection, { top, status }) {
    const rows = await selection.engine.query<{
      video_id: string;
      tweets: number;
      status: string;
      checked_ms: number | null;
    }>(sql`
      SELECT * FROM (${await videos(selection)}) q
      WHERE ${status ? sql`status = ${status}` : sql`TRUE`}
      ORDER BY tweets DESC, video_id
      LIMIT ${top}`);
    return { rows: rows.map(({ checked_ms, ...row }) => ({ ...row, checked: instantText(checked_ms) })) };
  },
});

export const youtubeAvailability = defineAnalysis({
  name: "youtube-availability",
  title: "Videos still available",
  method: `Distinct videos by status. ${STATUS} The share is of the videos whose status is known.`,
  params: NO_PARAMS,
  needs: [],
  columns: { status: "text", videos: "count", share: "share", last_checked: "instant" },

  async run(selection) {
    const rows = await selection.engine.query<{ status: string; videos: number; checked_ms: number | null }>(sql`
      SELECT status, count(*) AS videos, max(checked_ms) AS checked_ms
      FROM (${await videos(selection)}) q
      GROUP BY status
      ORDER BY status`);
    const known = rows.reduce((sum, row) => sum + (row.status === "unknown" ? 0 : row.videos), 0);
    return {
      rows: rows.map(({ checked_ms, ...row }) => ({
        ...row,
        share: row.status === "unknown" ? null : row.videos / known,
        last_checked: instantText(checked_ms),
      })),
    };
  },
});
