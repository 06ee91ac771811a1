import { z } from "zod";
import { joined, sql } from "../../dataset/sql";
import { type Grouping, aggregate } from "../../query/counting/aggregate";
import type { Selection } from "../../query/selection";
import { defineAnalysis, flagParam, topParam } from "../analysis";
import { AUTHOR_COLUMNS, AUTHOR_METHOD, AUTHOR_PARAMS, type Authorship, authorNeeds, withAuthors } from "../authorship";
import { SHORTENERS } from "../../tweet/links";
import { isShortLink } from "./coverage";

const LINKS =
  "Links are the expanded URLs in a tweet, in its original if it is a retweet, and in the tweet that it quotes. " +
  "Short links, such as t.co and bit.ly, are never followed: they are counted as they are, or left out.";

const params = z.object({
  top: topParam(),
  skipShort: flagParam("Leave out short links, whose target is unknown"),
  ...AUTHOR_PARAMS,
});

export const topDomains = defineAnalysis({
  name: "top-domains",
  title: "Top domains",
  method: `Tweets that link to each host, without “www.”. ${LINKS} ${AUTHOR_METHOD}`,
  params,
  needs: authorNeeds,
  columns: { domain: "domain", tweets: "count", ...AUTHOR_COLUMNS },

  async run(selection, { top, skipShort, ...given }) {
    const by = { domain: { field: "domain", except: skipShort ? SHORTENERS : [] } };
    const request = withAuthors(given, { by, measures: { tweets: "tweets" }, top });
    const rows = await aggregate<{ domain: string; tweets: number } & Authorship>(selection, request);
    const shortened = rows.some(({ domain }) => domain === "t.co");
    return { rows, notes: shortened ? ["The files do not say where the t.co links lead."] : [] };
  },
});

/** Short links seldom lead a ranking, so this many more rows nearly always make up for them. */
const SPARE_ROWS = 30;

/** The leading URLs that are not short links. This is slower than `aggregate`, which cannot exclude URLs by host. */
async function leadingKnownLinks({ engine, tweets }: Selection, rank: string, top: number): Promise<string[]> {
  const isShort = SHORTENERS.map((host) => sql`right('.' || domain, ${host.length + 1}) = ${`.${host}`}`);
  const rows = await engine.query<{ url: string }>(sql`
    SELECT x.url, count(DISTINCT ${rank === "authors" ? sql`t.author_key` : sql`t.tweet_key`}) AS uses
    FROM tweet_links x JOIN ${tweets} t ON t.tweet_key = x.tweet_key
    WHERE x.domain_key IN (SELECT domain_key FROM domains WHERE NOT (${joined(isShort, " OR ")}))
    GROUP BY x.url
    ORDER BY uses DESC, x.url
    LIMIT ${top}`);
  return rows.map(({ url }) => url);
}

type LinkRow = { url: string; tweets: number } & Authorship;

export const topLinks = defineAnalysis({
  name: "top-links",
  title: "Top links",
  method: `Tweets that link to each URL, exactly as it is written. ${LINKS} ${AUTHOR_METHOD}`,
  params,
  needs: authorNeeds,
  columns: { url: "link", tweets: "count", ...AUTHOR_COLUMNS },

  async run(selection, { top, skipShort, ...given }) {
    const rank = (url: Grouping, rows: number): Promise<LinkRow[]> =>
      aggregate<LinkRow>(selection, withAuthors(given, { by: { url }, measures: { tweets: "tweets" }, top: rows }));
    if (!skipShort) return { rows: await rank({ field: "link" }, top) };

    const leading = await rank({ field: "link" }, top + SPARE_ROWS);
    const known = leading.filter(({ url }) => !isShortLink(url));
    if (known.length >= top || leading.length < top + SPARE_ROWS) return { rows: known.slice(0, top) };
    const values = await leadingKnownLinks(selection, given.rank, top);
    return { rows: values.length > 0 ? await rank({ field: "link", values }, top) : [] };
  },
});
