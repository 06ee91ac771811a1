import { z } from "zod";
import { labellingSchema } from "./labellings";
import { receiptSchema } from "./receipt";

export const FORMAT_VERSION = 2;

/** What an analysis may require and a dataset may lack, with its name on the page and how to get it. */
export const REQUIREMENTS = {
  id: { label: "tweet ids", fix: "Import a file with an id or tweet_id column." },
  time: { label: "times", fix: "Import a file with a created_at or date column, or with whole tweet ids." },
  author: { label: "authors", fix: "Import a file with a screen_name, username or user_id column." },
  followers: { label: "follower counts", fix: "Import a file with a followers_count column, or API JSON." },
  verified: { label: "verified marks", fix: "Import a file with a verified column, or API JSON." },
  category: {
    label: "categories",
    fix: "Add a labels file with a tweet id and a category on each line, or use a model's labels.",
  },
  group: { label: "account groups", fix: "Add a list of accounts with the columns user and group." },
  language: { label: "languages", fix: "Import a file with a lang column, or API JSON." },
  source: { label: "sources", fix: "Import a file with a source column, or API JSON." },
  country: { label: "countries", fix: "Import a file with a country_code column, or API JSON with places." },
  location: { label: "profile locations", fix: "Import a file with a user_location column, or API JSON." },
  media: { label: "media marks", fix: "Import a file with a media column, or API JSON." },
  reply: { label: "reply marks", fix: "Import a file with an in_reply_to_status_id column, or API JSON." },
  quote: { label: "quote marks", fix: "Import a file with an is_quote column, or API JSON." },
  likes: { label: "like counts", fix: "Import a file with a favorite_count or likes column." },
  retweets: { label: "retweet counts", fix: "Import a file with a retweet_count column." },
  replies: { label: "reply counts", fix: "Import a file with a reply_count column." },
  quotes: { label: "quote counts", fix: "Import a file with a quote_count column." },
  views: { label: "view counts", fix: "Import a file with a view_count or impression_count column." },
  bookmarks: { label: "bookmark counts", fix: "Import a file with a bookmark_count column." },
} as const;
export type Requirement = keyof typeof REQUIREMENTS;

export const metaSchema = z.object({
  format_version: z.number().int(),
  /** The built-in fields that have any value, and the requirements that the dataset meets. */
  fields: z.array(z.string()),
  receipt: receiptSchema,
  labellings: z.array(labellingSchema).default([]),
});

/** The `meta` table: a row for each of these, with its value as JSON. */
export type Meta = z.infer<typeof metaSchema>;
