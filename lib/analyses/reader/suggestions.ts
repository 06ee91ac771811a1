import { z } from "zod";
import { type Sql, named, sql } from "../../dataset/sql";
import { DIMENSIONS, type Dimension } from "../../dataset/tables";
import { defineAnalysis, topParam } from "../analysis";
import { foldTag } from "../../query/filter/compile";

export interface Suggestion {
  value: string;
  name: string | null;
  tweets: number;
}

function dimension(name: Dimension): Sql {
  const key = named(`${name}_key`);
  return sql`
    SELECT d.${named(name)} AS value, lower(d.${named(name)}) AS folded, CAST(NULL AS STRING) AS name, c.tweets
    FROM (SELECT ${key}, count(*) AS tweets FROM tweets GROUP BY ${key}) c JOIN ${named(DIMENSIONS[name])} d ON d.${key} = c.${key}`;
}

const VALUES = {
  author: sql`SELECT author AS value, folded, name, tweets FROM authors`,
  mention: sql`SELECT handle AS value, folded, name, mentions AS tweets FROM handles`,
  hashtag: sql`SELECT hashtag AS value, folded, CAST(NULL AS STRING) AS name, tweets FROM hashtags`,
  group: sql`
    SELECT g.account_group AS value, lower(g.account_group) AS folded, CAST(NULL AS STRING) AS name,
      CAST(coalesce(sum(a.tweets), 0) AS BIGINT) AS tweets
    FROM account_groups g LEFT JOIN authors a ON a.folded = g.folded
    GROUP BY g.account_group`,
  category: dimension("category"),
  language: dimension("language"),
  country: dimension("country"),
  source: dimension("source"),
  type: dimension("type"),
};
export type SuggestedField = keyof typeof VALUES;

export const suggestions = defineAnalysis({
  name: "suggestions",
  title: "Suggestions",
  method:
    "The commonest values of a field that start with what was typed; failing those, the ones that contain it, or " +
    "whose display name does. It serves the pickers, and so looks at the whole dataset, whatever the filter.",
  params: z.object({
    field: z
      .enum(Object.keys(VALUES) as SuggestedField[])
      .default("author")
      .describe("Field to suggest values of"),
    typed: z.string().default("").describe("What was typed so far"),
    top: topParam(),
  }),
  needs: [],
  columns: { value: "text", name: "text", tweets: "count" },

  async run({ engine }, { field, typed, top }) {
    const text = foldTag(typed);
    const matching = (condition: Sql): Promise<Suggestion[]> =>
      engine.query<Suggestion>(sql`
        SELECT value, name, tweets FROM (${VALUES[field]}) q
        WHERE ${condition}
        ORDER BY folded = ${text} DESC, tweets DESC, folded
        LIMIT ${top}`);
    const rows = await matching(text ? sql`folded >= ${text} AND folded < ${`${text}\u{10ffff}`}` : sql`TRUE`);
    return {
      rows: rows.length > 0 ? rows : await matching(sql`contains(folded, ${text}) OR contains(lower(name), ${text})`),
    };
  },
});
