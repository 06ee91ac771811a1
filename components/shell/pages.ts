// The dashboard's pages, for the navigation and the command palette.
import {
  Activity,
  Bookmark,
  ChartBarStacked,
  CircleUser,
  Columns2,
  Copy,
  Earth,
  FileText,
  Hash,
  Heart,
  Layers,
  LayoutDashboard,
  Link2,
  type LucideIcon,
  MessageSquareText,
  Smile,
  Tags,
  Target,
  Terminal,
  Users,
  Waypoints,
  WholeWord,
} from "lucide-react";
import { type FieldFacts, fieldsOf } from "@/lib/dataset/fields";

/** The part of a dataset's facts that decides which pages have something to show. */
export type PageFacts = FieldFacts & { hasOnlyShortLinks?: boolean };

/** Something without which a page has nothing to show. */
export interface PageNeed {
  /** Two words that fit beside the page's name. */
  brief: string;
  /** Ends the sentence "This dataset has no…". */
  lacking: string;
  isMet(facts: PageFacts): boolean;
}

export interface PageEntry {
  route: string;
  name: string;
  Icon: LucideIcon;
  /** What the page shows. The command palette searches this too. */
  about: string;
  needs: readonly PageNeed[];
}

/** A need that any one of the fields meets. */
function anyField(fields: readonly string[], noun: string, lacking = noun): PageNeed {
  return { brief: `no ${noun}`, lacking, isMet: (facts) => fields.some((field) => facts.fields.includes(field)) };
}

const WORDS = anyField(["word"], "words");
// Without counts, the retweets in the dataset still show which originals spread.
const COUNTS = anyField(
  ["likes", "retweets", "replies", "quotes", "views", "bookmarks", "original_author", "original_retweets"],
  "counts",
  "retweets, and no counts of likes, replies or views",
);
const KNOWN_LINKS: PageNeed = {
  brief: "all shortened",
  lacking: "links but short ones, such as t.co, whose targets are unknown",
  isMet: ({ hasOnlyShortLinks }) => !hasOnlyShortLinks,
};
const TIES: PageNeed = {
  brief: "no ties",
  lacking: "hashtags, and no authors to connect",
  isMet: ({ fields }) =>
    fields.includes("hashtag") ||
    (fields.includes("author") && ["mention", "toward", "time"].some((field) => fields.includes(field))),
};
const CLASSES: PageNeed = {
  brief: "no classes",
  lacking: "categories or hashtags to learn",
  isMet: (facts) =>
    fieldsOf(facts).some(
      ({ name, kind, origin }) =>
        ["category", "hashtag", "group"].includes(name) || (kind === "category" && origin !== "built-in"),
    ),
};

function page(name: string, Icon: LucideIcon, about: string, ...needs: PageNeed[]): PageEntry {
  return { route: `/${name.toLowerCase()}`, name, Icon, about, needs };
}

export const PAGE_GROUPS: Record<string, readonly PageEntry[]> = {
  Dataset: [
    page("Overview", LayoutDashboard, "Headline figures and what stands out"),
    page("Explore", ChartBarStacked, "Any field by any other, as a chart or pivot table"),
    page(
      "Activity",
      Activity,
      "Timeline, weekly rhythm, languages and apps",
      anyField(["time", "language", "source"], "times"),
    ),
    page("Engagement", Heart, "Likes, retweets and top tweets", COUNTS),
    page(
      "Places",
      Earth,
      "A map of countries",
      anyField(["country", "location"], "places", "countries or profile locations"),
    ),
    page("Compare", Columns2, "Two sets of tweets side by side"),
  ],
  Content: [
    page(
      "Categories",
      Tags,
      "Each category’s share, timeline and words",
      anyField(["category"], "labels", "categories"),
    ),
    page("Hashtags", Hash, "The most used, and their timelines", anyField(["hashtag"], "hashtags")),
    page("Words", WholeWord, "Words, phrases and emoji", WORDS),
    page("Searches", Bookmark, "Saved searches and keyword dictionaries"),
    page("Links", Link2, "Domains, links and YouTube videos", anyField(["link", "domain"], "links"), KNOWN_LINKS),
    page("Copies", Copy, "Near-identical texts and where they began"),
  ],
  People: [
    page(
      "Users",
      Users,
      "The most active, mentioned and followed accounts",
      anyField(["author", "mention"], "accounts", "authors or mentions"),
    ),
    page(
      "Profile",
      CircleUser,
      "One account in depth",
      anyField(["author", "mention"], "accounts", "authors or mentions"),
    ),
    page("Networks", Waypoints, "Graphs, communities and coordination", TIES),
  ],
  Models: [
    page("Sentiment", Smile, "Sentiment, emotion, irony and offensive language"),
    page("Topics", Layers, "Themes, recurring topics and bursts", WORDS),
    page("Classifier", Target, "Train a model on categories or hashtags", CLASSES),
  ],
  "Read and share": [
    page("Tweets", MessageSquareText, "Read the tweets and their threads"),
    page("SQL", Terminal, "Your own queries"),
    page("Report", FileText, "Your chosen cards, to download or print"),
  ],
};

export const PAGES: readonly PageEntry[] = Object.values(PAGE_GROUPS).flat();

/** Why a page would be empty for a dataset, or null if it has something to show. */
export function whyEmpty({ needs }: PageEntry, facts: PageFacts): { brief: string; sentence: string } | null {
  const unmet = needs.find((need) => !need.isMet(facts));
  return unmet ? { brief: unmet.brief, sentence: `This dataset has no ${unmet.lacking}.` } : null;
}
