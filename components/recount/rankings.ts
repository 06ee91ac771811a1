// The results that "Does it hold?" can count again, and how their rows are read.
import { type FieldFacts, findField } from "@/lib/dataset/fields";

export interface Ranking {
  /** The columns of a row's name and of its figure. */
  key: string;
  figure: string;
  /** What the figures are, such as "Uses". */
  caption: string;
  /** A `share` divides each figure by the sum of the known rows. A `rate` is a share already. */
  kind: "count" | "share" | "rate" | "average";
  /** The column of the tweets that a row rests on, if that is not its figure. */
  tweets?: string;
  /** The usual spelling of a name can change with the selection. */
  foldsCase?: boolean;
  /** A row can be left out for another reason than its size, so its absence does not mean 0. */
  isSelective?: boolean;
  /** The names are codes, of which some, such as `und`, stand for no language and so count as unknown. */
  isLanguage?: boolean;
}

type Params = Record<string, unknown>;
type Reader = (params: Params, facts: FieldFacts) => Ranking | null;

const counts =
  (key: string, figure: string, caption: string, rest: Partial<Ranking> = {}): Reader =>
  ({ rank, matchCase }) => ({
    key,
    kind: "count",
    foldsCase: key === "hashtag" && !matchCase,
    ...(rank === "authors" ? { figure: "authors", caption: "Authors" } : { figure, caption }),
    ...rest,
  });

const shares =
  (key: string, having: string): Reader =>
  () => ({
    key,
    figure: "tweets",
    kind: "share",
    isLanguage: key === "language",
    caption: `Shares of the tweets with ${having}`,
  });

function explored({ by, measure }: Params, facts: FieldFacts): Ranking | null {
  const [name, second] = by as string[];
  const field = name === undefined || second !== undefined ? undefined : findField(facts, name);
  if (!field || field.kind === "time" || field.kind === "number") return null;
  const row = {
    key: "group",
    figure: "value",
    tweets: "tweets",
    foldsCase: field.name === "hashtag",
    isLanguage: field.name === "language",
  };
  if (/^(mean|median):/.test(String(measure)))
    return { ...row, kind: "average", tweets: "measured", isSelective: true, caption: "Averages" };
  if (measure === "count" && (field.kind === "category" || field.kind === "flag") && field.name !== "author")
    return { ...row, kind: "share", caption: "Shares of the tweets with a value" };
  return {
    ...row,
    kind: "count",
    caption: measure === "count" ? "Tweets" : measure === "authors" ? "Authors" : "Sums",
  };
}

const READERS = new Map<string, Reader>(
  Object.entries({
    "top-hashtags": counts("hashtag", "uses", "Uses", { tweets: "tweets" }),
    "top-words": counts("word", "uses", "Uses", { tweets: "tweets" }),
    "top-phrases": counts("phrase", "uses", "Uses", { tweets: "tweets", isSelective: true }),
    "top-emoji": counts("emoji", "uses", "Uses", { tweets: "tweets" }),
    "top-mentions": counts("account", "mentions", "Mentions"),
    "top-domains": counts("domain", "tweets", "Tweets"),
    "top-links": counts("url", "tweets", "Tweets"),
    "top-authors": counts("author", "tweets", "Tweets"),
    interactions: counts("account", "count", "Tweets"),
    "saved-searches": counts("name", "tweets", "Tweets"),
    categories: shares("category", "a category"),
    languages: shares("language", "a language"),
    sources: shares("source", "a known app"),
    countries: shares("country", "a country"),
    tone: ({ by, unit }): Ranking | null =>
      by || unit
        ? null
        : {
            key: "label",
            figure: "scored_share",
            tweets: "tweets",
            kind: "rate",
            caption: "Shares of the scored tweets",
          },
    aggregate: explored,
  } satisfies Record<string, Reader>),
);

/** How to read an analysis' result as a ranking, or null if it is not one. */
export function rankingOf(analysis: string, params: object, facts: FieldFacts): Ranking | null {
  return READERS.get(analysis)?.(params as Params, facts) ?? null;
}
