import type { Category } from "./story";

export type ForeignLanguage = "es" | "fr" | "pt" | "de" | "ja" | "ar";
export type Community = "harbour" | "valley" | "relief" | "weather" | "onlookers" | ForeignLanguage;
export type Group = "Officials" | "News media" | "Relief groups" | "Residents" | "Weather watchers";

export interface Place {
  name: string;
  country: string;
}

export interface Account {
  id: string;
  handle: string;
  name: string;
  description: string;
  community: Community;
  group?: Group;
  /** Organisations write reports, never in the first person singular. */
  organisation: boolean;
  verified: boolean;
  home: Place;
  town?: string;
  site?: string;
  source: string;
  geotags: boolean;
  activity: number;
  created: number;
  friends: number;
  statuses: number;
  followers: number;
  /** The relative change in followers over the five weeks, most of which comes around turningDay. */
  growth: number;
  turningDay: number;
}

/** One thing that people say: `reports` in the third person and `voices` in the first, both as templates. */
export interface Beat {
  category: Category;
  weight: number;
  reports?: string[];
  voices?: string[];
  /** The handles that report it, where the category's usual ones would not. */
  by?: string[];
}

/** A part of the story with its own words: a phase of the storm, a sudden event or a running concern. */
export interface Thread {
  /** Its share of all tweets, relative to the other threads. */
  weight: number;
  /** Tweets per hour on a given day, on any scale. */
  shape: (day: number) => number;
  hashtags: string[];
  beats: Beat[];
  /** Templates for replies and quotes, where those of the category would not name the subject. */
  reactions?: string[];
  /** The residents that it affects, if not all. */
  strikes?: Community;
}

export interface Link {
  short: string;
  expanded: string;
}

export interface Content {
  text: string;
  lang: string;
  category: Category;
  town: string;
  link?: Link;
  media?: "photo" | "video" | "animated_gif";
}

export interface Post {
  time: number;
  author: Account;
  /** A retweet shares its original's. */
  content: Content;
  parent?: { relation: "retweet" | "quote" | "reply"; post: Post };
}
