import { z } from "zod";
import { type Sql, joined, sql } from "../../dataset/sql";
import { findTerm } from "../../query/filter/terms";
import { randomRank } from "../../query/reading/sample";
import { DEFAULT_SEED, defineAnalysis, flagParam, instantText, topParam } from "../analysis";
import { narrowToTerm, termParam } from "./term-param";

export interface ConcordanceRow {
  left: string;
  match: string;
  right: string;
  id: string | null;
  time: string | null;
  author: string | null;
  tweets: number;
  tweet_key: number;
  /** Whether the trimming took a space from beside the match. */
  space_before: boolean;
  space_after: boolean;
}

const ORDERS = {
  oldest: sql`g.time_ms NULLS LAST`,
  newest: sql`g.time_ms DESC NULLS LAST`,
  random: randomRank(sql`g.tweet_key`, DEFAULT_SEED),
  repeated: sql`g.tweets DESC, ${randomRank(sql`g.tweet_key`, DEFAULT_SEED)}`,
};

const graphemes = new Intl.Segmenter("und", { granularity: "grapheme" });

/** The text on one side of a match, on one line. Beyond `width` characters it is cut, between words if it has any. */
export function contextOf(text: string, side: "left" | "right", width: number): string {
  const line = text.replace(/\s+/g, " ").trim();
  if (line.length <= width) return line;
  const outward = <T>(items: T[]): T[] => (side === "left" ? items.reverse() : items);
  // No character is as long as this margin, and a long post need not be split whole.
  const reach = (width + 1) * 16;
  const near = side === "left" ? line.slice(-reach) : line.slice(0, reach);
  const characters = outward(Array.from(graphemes.segment(near), ({ segment }) => segment));
  if (characters.length <= width && near === line) return line;
  const space = characters.lastIndexOf(" ", width);
  const kept = outward(characters.slice(0, space > width / 2 ? space : width)).join("");
  return side === "left" ? `…${kept}` : `${kept}…`;
}

/** One row for each distinct text: its earliest tweet, and how many have it. */
function distinctTexts(tweets: Sql): Sql {
  // Orders tweets by time, and those of one instant by their place in the files. Those with no time come last.
  const order = sql`coalesce(t.time_ms, 8000000000000) * 1048576 + t.tweet_key % 1048576`;
  return sql`(
    SELECT min_by(t.tweet_key, ${order}) AS tweet_key, min(t.time_ms) AS time_ms, count(*) AS tweets
    FROM ${tweets} t JOIN texts x ON x.tweet_key = t.tweet_key
    GROUP BY x.text
  )`;
}

export const concordance = defineAnalysis({
  name: "concordance",
  title: "Concordance",
  method:
    "A line for each occurrence of a term, with the text to its left and right. The term matches as it does in a " +
    "search: whole words, in any case. With distinct, equal texts give one line, for the earliest of them, and tweets " +
    "counts them. Sorting by repeated implies distinct. Left and right are trimmed, and the last two columns say whether a space stood between them and the match.",
  params: z.object({
    term: termParam,
    top: topParam(),
    sort: z
      .enum(["oldest", "newest", "random", "repeated"])
      .default("oldest")
      .describe("By time, at random, or the most repeated texts first"),
    distinct: flagParam("List each text once"),
    width: z.number().int().min(1).max(1000).default(80).describe("Characters of context on each side"),
  }),
  needs: [],
  columns: {
    left: "text",
    match: "text",
    right: "text",
    id: "text",
    time: "instant",
    author: "author",
    tweets: "count",
    tweet_key: "count",
    space_before: "flag",
    space_after: "flag",
  },

  async run(selection, { term, top, sort, distinct, width }) {
    const { engine, tweets, count } = await narrowToTerm(selection, term);
    if (count === 0) return { rows: [] };
    const listed =
      distinct || sort === "repeated"
        ? distinctTexts(tweets)
        : sql`(SELECT t.tweet_key, t.time_ms, 1 AS tweets FROM ${tweets} t)`;
    const page = await engine.query<{ tweet_key: number; time_ms: number | null; tweets: number }>(
      sql`SELECT g.tweet_key, g.time_ms, g.tweets FROM ${listed} g ORDER BY ${ORDERS[sort]}, g.tweet_key LIMIT ${top}`,
    );
    const keys = joined(page.map(({ tweet_key }) => tweet_key));
    const found = await engine.query<{ k: number; id: string | null; text: string; author: string | null }>(sql`
      SELECT x.tweet_key AS k, x.id, x.text, a.author
      FROM texts x JOIN ${tweets} t ON t.tweet_key = x.tweet_key LEFT JOIN authors a ON a.author_key = t.author_key
      WHERE x.tweet_key IN (${keys}) AND t.tweet_key IN (${keys})`);
    const details = new Map(found.map((row) => [row.k, row]));

    const rows: ConcordanceRow[] = [];
    for (const { tweet_key, time_ms, tweets: copies } of page) {
      const { id, text, author } = details.get(tweet_key)!;
      for (const [start, end] of findTerm(text, term).slice(0, top - rows.length))
        rows.push({
          left: contextOf(text.slice(0, start), "left", width),
          match: text.slice(start, end).replace(/\s+/g, " "),
          right: contextOf(text.slice(end), "right", width),
          id,
          time: instantText(time_ms),
          author,
          tweets: copies,
          tweet_key,
          space_before: /\s/.test(text[start - 1] ?? ""),
          space_after: /\s/.test(text[end] ?? ""),
        });
    }
    return { rows, notes: [`The term is in ${count.toLocaleString("en")} ${count === 1 ? "tweet" : "tweets"}.`] };
  },
});
