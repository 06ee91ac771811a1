import { z } from "zod";
import { type Sql, named, sql } from "../../dataset/sql";
import { defineAnalysis, topParam } from "../analysis";
import type { Selection } from "../../query/selection";
import { tasksAmong } from "../field-params";
import { hideParam, notHidden } from "../terms/hidden-words";
import { SIDES, selectSides, tasksOfSides } from "./sides";

const KINDS = {
  word: { long: "tweet_words", table: "words", key: "word_key", name: "word", type: "word" },
  hashtag: { long: "tweet_hashtags", table: "hashtags", key: "hashtag_key", name: "hashtag", type: "hashtag" },
  domain: { long: "tweet_links", table: "domains", key: "domain_key", name: "domain", type: "domain" },
  mention: { long: "tweet_mentions", table: "handles", key: "handle_key", name: "handle", type: "account" },
} as const;
export type TermKind = keyof typeof KINDS;
export const TERM_KINDS = Object.keys(KINDS) as TermKind[];

export interface CompareRow {
  term: string;
  a: number;
  b: number;
  score: number;
  a_share: number;
  b_share: number;
}

/** Each term's key as `k`, and the tweets that have it as `n`. */
async function tweetsWith({ rowsOf }: Selection, kind: TermKind, hide: readonly string[]): Promise<Sql> {
  const key = named(`x.${KINDS[kind].key}`);
  const once = {
    word: notHidden("x.word_key", hide),
    hashtag: sql`NOT x.repeated`,
    domain: sql`TRUE`,
    mention: sql`TRUE`,
  }[kind];
  const count = kind === "domain" ? sql`count(DISTINCT x.tweet_key)` : sql`count(*)`;
  return sql`SELECT ${key} AS k, ${count} AS n FROM ${await rowsOf(named(KINDS[kind].long))} x WHERE ${once} GROUP BY ${key}`;
}

export const compare = defineAnalysis({
  name: "compare",
  title: "What sets them apart",
  method:
    "For each term, the counts are the tweets of each side that have it. The score is the z-score of the difference " +
    "between those two shares: above 0 the term is more common on the first side, below 0 on the second, and beyond 3 either way it is hardly " +
    "chance. Both sides lie within the filter. Retweets count, so one viral text can lead the list.",
  params: z.object({
    ...SIDES,
    kind: z.enum(TERM_KINDS).default("word").describe("Kind of term"),
    top: topParam().describe("How many to list for each side"),
    hide: hideParam,
  }),
  needs: [],
  tasks: (params) => [...tasksOfSides(params), ...tasksAmong([params.kind])],
  columns: { term: "text", a: "count", b: "count", score: "decimal", a_share: "share", b_share: "share" },

  async run(selection, { kind, top, hide, ...sides }) {
    const [a, b] = await selectSides(selection, sides);
    const { table, key, name, type } = KINDS[kind];
    const columns = [{ name: "term", type }];
    if (a.count === 0 || b.count === 0)
      return { rows: [], columns, notes: [`Side ${a.count === 0 ? "A" : "B"} has no tweets.`] };
    const [inA, inB, all] = [a.count, b.count, a.count + b.count].map((count) => sql`CAST(${count} AS DOUBLE)`);
    const side = (more: Sql, order: Sql): Sql => sql`
      SELECT * FROM (
        SELECT d.${named(name)} AS term, s.a, s.b, s.score, s.a / ${inA!} AS a_share, s.b / ${inB!} AS b_share
        FROM scored s JOIN ${named(table)} d ON d.${named(key)} = s.k
        WHERE ${more}
        ORDER BY ${order}, term
        LIMIT ${top}
      ) q`;
    const rows = await selection.engine.query<CompareRow>(sql`
      WITH counts AS (
        SELECT coalesce(x.k, y.k) AS k, coalesce(x.n, 0) AS a, coalesce(y.n, 0) AS b
        FROM (${await tweetsWith(a, kind, hide)}) x FULL JOIN (${await tweetsWith(b, kind, hide)}) y ON y.k = x.k
      ),
      scored AS (
        SELECT k, a, b,
          round((a / ${inA!} - b / ${inB!}) / sqrt((a + b) / ${all!} * (1 - (a + b) / ${all!}) * (1 / ${inA!} + 1 / ${inB!})), 6) AS score
        FROM counts
        WHERE a + b < ${all!}
      )
      SELECT * FROM (${side(sql`s.score > 0`, sql`s.score DESC`)} UNION ALL ${side(sql`s.score < 0`, sql`s.score`)}) q
      ORDER BY score DESC, term`);
    return {
      rows,
      columns,
      notes: [`A has ${a.count.toLocaleString("en")} tweets, and B ${b.count.toLocaleString("en")}.`],
    };
  },
});
