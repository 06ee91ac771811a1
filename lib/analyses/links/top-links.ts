import { z } from "zod";
import { sql } from "../../dataset/sql";
import { defineAnalysis, topParam } from "../analysis";
import { type Keyed, topKeys, withoutKeys } from "../ranking";
import { tally } from "../../query/counting/tally";

const LINKS =
  "Links are the expanded addresses in a tweet, in its original if it is a retweet, and in the tweet that it quotes.";

export const topDomains = defineAnalysis({
  name: "top-domains",
  title: "Top domains",
  method: `Tweets that link to each host, without “www.”. ${LINKS} Where a file has only the text, its short links are counted as they are.`,
  params: z.object({ top: topParam() }),
  needs: [],
  columns: { domain: "domain", tweets: "count" },

  async run(selection, { top }) {
    type DomainRow = { domain: string; tweets: number };
    const counted = await tally(selection, { term: "domain_key", withTweets: true, top, rankBy: "tweets" });
    const counts = sql`SELECT domain_key AS k, tweets AS n FROM ${counted} q`;
    const rows = await selection.engine.query<Keyed<DomainRow>>(
      topKeys({
        counts,
        table: "domains",
        key: "domain_key",
        columns: sql`d.domain, c.n AS tweets`,
        tieBreak: sql`d.domain`,
        top,
      }),
    );
    const shortened = rows.some(({ domain }) => domain === "t.co");
    return {
      rows: withoutKeys<DomainRow>(rows),
      notes: shortened ? ["The files do not say where the t.co links lead."] : [],
    };
  },
});

export const topLinks = defineAnalysis({
  name: "top-links",
  title: "Top links",
  method: `Tweets that link to each address, exactly as it is written. ${LINKS}`,
  params: z.object({ top: topParam() }),
  needs: [],
  columns: { url: "link", tweets: "count" },

  async run(selection, { top }) {
    const rows = await selection.engine.query<{ url: string; tweets: number }>(sql`
      SELECT c.url, c.n AS tweets
      FROM ${await tally(selection, { term: "url", top })} c
      ORDER BY c.n DESC, c.url
      LIMIT ${top}`);
    return { rows };
  },
});
