import { z } from "zod";
import { aggregate } from "../../query/counting/aggregate";
import { defineAnalysis, topParam } from "../analysis";
import { AUTHOR_COLUMNS, AUTHOR_METHOD, AUTHOR_PARAMS, type Authorship, authorNeeds, withAuthors } from "../authorship";

const LINKS =
  "Links are the expanded URLs in a tweet, in its original if it is a retweet, and in the tweet that it quotes.";

export const topDomains = defineAnalysis({
  name: "top-domains",
  title: "Top domains",
  method: `Tweets that link to each host, without “www.”. ${LINKS} Where a file has only the text, its short links are counted as they are. ${AUTHOR_METHOD}`,
  params: z.object({ top: topParam(), ...AUTHOR_PARAMS }),
  needs: authorNeeds,
  columns: { domain: "domain", tweets: "count", ...AUTHOR_COLUMNS },

  async run(selection, { top, ...params }) {
    const request = withAuthors(params, { by: { domain: "domain" }, measures: { tweets: "tweets" }, top });
    const rows = await aggregate<{ domain: string; tweets: number } & Authorship>(selection, request);
    const shortened = rows.some(({ domain }) => domain === "t.co");
    return { rows, notes: shortened ? ["The files do not say where the t.co links lead."] : [] };
  },
});

export const topLinks = defineAnalysis({
  name: "top-links",
  title: "Top links",
  method: `Tweets that link to each URL, exactly as it is written. ${LINKS} ${AUTHOR_METHOD}`,
  params: z.object({ top: topParam(), ...AUTHOR_PARAMS }),
  needs: authorNeeds,
  columns: { url: "link", tweets: "count", ...AUTHOR_COLUMNS },

  async run(selection, { top, ...params }) {
    const request = withAuthors(params, { by: { url: "link" }, measures: { tweets: "tweets" }, top });
    return { rows: await aggregate<{ url: string; tweets: number } & Authorship>(selection, request) };
  },
});
