import { z } from "zod";
import { type Sql, sql } from "../../dataset/sql";
import { TWEET_TYPES } from "../../tweet/tweet";
import { defineAnalysis, leftOut, topParam } from "../analysis";
import { type Keyed, topKeys, withoutKeys } from "../ranking";
import type { Selection } from "../../query/selection";
import { mentionCounts } from "../users/top-mentions";
import { tally, tallyColumns } from "../../query/counting/tally";

export const INTERACTION_KINDS = ["reply", "retweet", "quote", "mention"] as const;
export type InteractionKind = (typeof INTERACTION_KINDS)[number];

// `group` is a reserved word, which DuckDB and Spark quote differently, so the column is renamed outside SQL.
type Grouped<R> = R & { account_group: string | null };

async function countsOf(selection: Selection, kind: InteractionKind, top = Infinity): Promise<Sql> {
  if (kind === "mention") return mentionCounts(selection, top);
  const counts = await tally(selection, {
    by: ["target_handle_key"],
    only: { type_key: [TWEET_TYPES.indexOf(kind)] },
    top,
  });
  return sql`SELECT target_handle_key AS k, n FROM ${counts} q`;
}

export const interactions = defineAnalysis({
  name: "interactions",
  title: "Interactions",
  method:
    "The accounts that the selected tweets answer, retweet or quote, counting only tweets of that type; or that they " +
    "mention, counting all. The group comes from a list of accounts.",
  params: z.object({
    kind: z.enum(INTERACTION_KINDS).default("mention").describe("Kind of interaction"),
    top: topParam(),
  }),
  needs: ({ kind }) => (kind === "reply" || kind === "quote" ? [kind] : []),
  columns: { account: "account", count: "count", group: "group" },

  async run(selection, { kind, top }) {
    const { engine } = selection;
    type Ranked = Grouped<{ account: string; count: number }>;
    const ranking = topKeys({
      counts: await countsOf(selection, kind, top),
      table: "handles",
      key: "handle_key",
      columns: sql`d.handle, d.folded, c.n`,
      tieBreak: sql`d.folded`,
      top,
    });
    const ranked = await engine.query<Keyed<Ranked>>(sql`
      SELECT r.k, r.handle AS account, r.n AS count, g.account_group
      FROM (${ranking}) r LEFT JOIN account_groups g ON g.folded = r.folded
      ORDER BY r.n DESC, r.folded`);
    const rows = withoutKeys<Ranked>(ranked).map(({ account_group, ...row }) => ({ ...row, group: account_group }));
    if (kind === "mention") return { rows };
    const only = { type_key: [TWEET_TYPES.indexOf(kind)], target_handle_key: [null] };
    const { n: unnamed } = await tallyColumns(selection, { by: ["type_key"], only });
    return { rows, notes: leftOut(unnamed![0] ?? 0, "whose file does not name the account") };
  },
});

export const interactionGroups = defineAnalysis({
  name: "interaction-groups",
  title: "Contacts by group",
  method:
    "The accounts that the selected tweets answer, retweet, quote or mention, by their group; accounts that are not " +
    "in the list are Unknown. A tweet counts once for each account that it reaches. The share is of accounts.",
  params: z.object({ kind: z.enum(INTERACTION_KINDS).optional().describe("Only this kind of interaction") }),
  needs: ["group"],
  columns: { group: "group", accounts: "count", interactions: "count", share: "share" },

  async run(selection, { kind }) {
    const { engine, rowsOf } = selection;
    const all = sql`
      SELECT k, count(*) AS n
      FROM (
        SELECT x.tweet_key, x.handle_key AS k FROM ${await rowsOf("tweet_mentions")} x
        UNION
        SELECT t.tweet_key, t.target_handle_key FROM ${selection.tweets} t WHERE t.target_handle_key IS NOT NULL
      ) q
      GROUP BY k`;
    const rows = await engine.query<Grouped<{ accounts: number; interactions: number; share: number }>>(sql`
      SELECT
        g.account_group,
        count(*) AS accounts,
        CAST(sum(c.n) AS BIGINT) AS interactions,
        count(*) / CAST(sum(count(*)) OVER () AS DOUBLE) AS share
      FROM (${kind ? await countsOf(selection, kind) : all}) c
      JOIN handles h ON h.handle_key = c.k
      LEFT JOIN account_groups g ON g.folded = h.folded
      GROUP BY g.account_group
      ORDER BY accounts DESC, g.account_group NULLS LAST`);
    return { rows: rows.map(({ account_group, ...row }) => ({ group: account_group, ...row })) };
  },
});
