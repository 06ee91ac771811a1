import { z } from "zod";
import { sql } from "../../dataset/sql";
import { defineAnalysis, topParam } from "../analysis";
import { type Keyed, topKeys, withoutKeys } from "../ranking";

const LINKS =
  "Links are the expanded addresses in a tweet, in its original if it is a retweet, and in the tweet that it quotes.";

export const topDomains = defineAnalysis({
  name: "top-domains",
  title: "Top domains",
  method: `Tweets that link to each host, without “www.”. ${LINKS} Where a file has only the text, its short links are counted as they are.`,
  params: z.object({ top: topParam() }),
  needs: [],
  columns: { domain: "domain", tweets: "count" },

  async run({ engine, rowsOf }, { top }) {
    type DomainRow = { domain: string; tweets: number };
    const counts = sql`SELECT x.domain_key AS k, count(DISTINCT x.tweet_key) AS n FROM ${await rowsOf("tweet_links")} x GROUP BY x.domain_key`;
    const rows = await engine.query<Keyed<DomainRow>>(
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

  async run({ engine, rowsOf }, { top }) {
    const rows = await engine.query<{ url: string; tweets: number }>(sql`
      SELECT x.url, count(*) AS tweets
      FROM ${await rowsOf("tweet_links")} x
      GROUP BY x.url
      ORDER BY tweets DESC, x.url
      LIMIT ${top}`);
    return { rows };
  },
});
