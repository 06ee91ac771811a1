import { z } from "zod";
import { aggregate } from "../../query/counting/aggregate";
import { defineAnalysis, topParam } from "../analysis";

const LINKS =
  "Links are the expanded URLs in a tweet, in its original if it is a retweet, and in the tweet that it quotes.";

export const topDomains = defineAnalysis({
  name: "top-domains",
  title: "Top domains",
  method: `Tweets that link to each host, without “www.”. ${LINKS} Where a file has only the text, its short links are counted as they are.`,
  params: z.object({ top: topParam() }),
  needs: [],
  columns: { domain: "domain", tweets: "count" },

  async run(selection, { top }) {
    const request = { by: { domain: "domain" }, measures: { tweets: "tweets" }, top } as const;
    const rows = await aggregate<{ domain: string; tweets: number }>(selection, request);
    const shortened = rows.some(({ domain }) => domain === "t.co");
    return { rows, notes: shortened ? ["The files do not say where the t.co links lead."] : [] };
  },
});

export const topLinks = defineAnalysis({
  name: "top-links",
  title: "Top links",
  method: `Tweets that link to each URL, exactly as it is written. ${LINKS}`,
  params: z.object({ top: topParam() }),
  needs: [],
  columns: { url: "link", tweets: "count" },

  async run(selection, { top }) {
    const request = { by: { url: "link" }, measures: { tweets: "tweets" }, top } as const;
    return { rows: await aggregate<{ url: string; tweets: number }>(selection, request) };
  },
});
