// Pages as a server sees them: the requests of their cards, sent at once.
import { type IncomingMessage, get } from "node:http";
import { json } from "node:stream/consumers";
import { handleOf } from "./input/invented";

export const SERVED_PAGES: Record<string, string[]> = {
  overview: ["summary", "timeline", "categories", "top-hashtags"],
  categories: ["categories", "category-words"],
  hashtags: ["top-hashtags", "hashtag-timeline"],
  words: ["top-words"],
  users: ["top-authors", "top-mentions", "influential-authors", "follower-growth"],
  profile: ["profile", "timeline", "top-words", "top-hashtags", "interactions"],
};

export const SERVED_FILTERS: Record<string, Record<string, string>> = {
  "No filter": {},
  "A week": { from: "2023-10-08", to: "2023-10-14" },
  "A language": { language: "en" },
  "A search": { search: "police" },
};

/** Each card's rows. Any request that fails is an error. */
export function askPage(url: string, page: string, filter: Record<string, string>, client = 0): Promise<unknown[]> {
  const search = new URLSearchParams({ ...filter, ...(page === "profile" && { author: handleOf(3 + client) }) });
  return Promise.all(["count", ...SERVED_PAGES[page]!].map((name) => ask(`${url}/api/analyses/${name}?${search}`)));
}

/** Uses node:http, because `fetch` times out after five minutes in the server's queue. */
async function ask(address: string): Promise<unknown> {
  const response = await new Promise<IncomingMessage>((resolve, reject) =>
    get(address, { agent: false }, resolve).on("error", reject),
  );
  const { rows, error } = (await json(response)) as { rows?: unknown; error?: string };
  if (response.statusCode !== 200) throw new Error(`${address}: ${error}`);
  return rows;
}
