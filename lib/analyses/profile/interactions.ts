import { z } from "zod";
import { type Sql, joined, sql } from "../../dataset/sql";
import { aggregate } from "../../query/counting/aggregate";
import type { Selection } from "../../query/selection";
import { TWEET_TYPES } from "../../tweet/tweet";
import { defineAnalysis, leftOut, topParam } from "../analysis";

export const INTERACTION_KINDS = ["reply", "retweet", "quote", "mention"] as const;
export type InteractionKind = (typeof INTERACTION_KINDS)[number];

// `group` is a reserved word, which DuckDB and Spark quote differently, so the column is renamed outside SQL.
type Grouped<R> = R & { account_group: string | null };

/** A query for `tweet_key`, and as `k` the handle that it reaches by one kind of interaction, or once by any. */
async function contactsOf({ tweets, rowsOf }: Selection, kind: InteractionKind | undefined): Promise<Sql> {
  const targets = sql`SELECT t.tweet_key, t.target_handle_key AS k FROM ${tweets} t WHERE t.target_handle_key IS NOT NULL`;
  if (kind && kind !== "mention") return sql`${targets} AND t.type_key = ${TWEET_TYPES.indexOf(kind)}`;
  const mentions = sql`SELECT x.tweet_key, x.handle_key AS k FROM ${await rowsOf(sql`tweet_mentions`)} x`;
  return kind ? mentions : sql`${mentions} UNION ${targets}`;
}

/** The groups of accounts, by their handles in lower case. */
async function groupsOf({ engine }: Selection, handles: readonly string[]): Promise<Map<string, string | null>> {
  if (handles.length === 0 || engine.facts.groups.length === 0) return new Map();
  const listed = handles.length > 1000 ? sql`TRUE` : sql`folded IN (${joined(handles)})`;
  const rows = await engine.query<Grouped<{ folded: string }>>(sql`SELECT * FROM account_groups WHERE ${listed}`);
  return new Map(rows.map(({ folded, account_group }) => [folded, account_group]));
}

export const interactions = defineAnalysis({
  name: "interactions",
  title: "Interactions",
  method:
    "The accounts that the selected tweets reply to, retweet, quote or mention. Replies, retweets and quotes count " +
    "only tweets of that type, and mentions count tweets of every type. The group comes from a list of accounts.",
  params: z.object({
    kind: z.enum(INTERACTION_KINDS).default("mention").describe("Kind of interaction"),
    top: topParam(),
  }),
  needs: ({ kind }) => (kind === "reply" || kind === "quote" ? [kind] : []),
  columns: { account: "account", count: "count", group: "group" },

  async run(selection, { kind, top }) {
    const ofKind = { field: "type", keys: [TWEET_TYPES.findIndex((type) => type === kind)] };
    const ranked = await aggregate<{ account: string; folded: string; count: number }>(selection, {
      by: kind === "mention" ? { account: "mention" } : { account: { field: "toward", missing: false }, type: ofKind },
      attributes: ["folded"],
      measures: { count: "tweets" },
      top,
    });
    const groups = await groupsOf(
      selection,
      ranked.map(({ folded }) => folded),
    );
    const rows = ranked.map(({ account, folded, count }) => ({ account, count, group: groups.get(folded) ?? null }));
    if (kind === "mention") return { rows };
    const [unnamed] = await aggregate<{ tweets: number }>(selection, {
      by: { account: { field: "toward", keys: [null] }, type: ofKind },
      measures: { tweets: "tweets" },
    });
    return { rows, notes: leftOut(unnamed?.tweets ?? 0, "whose file does not name the account") };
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
    const rows = await selection.engine.query<Grouped<{ accounts: number; interactions: number; share: number }>>(sql`
      SELECT
        g.account_group,
        count(*) AS accounts,
        CAST(sum(c.n) AS BIGINT) AS interactions,
        count(*) / CAST(sum(count(*)) OVER () AS DOUBLE) AS share
      FROM (SELECT k, count(*) AS n FROM (${await contactsOf(selection, kind)}) q GROUP BY k) c
      JOIN handles h ON h.handle_key = c.k
      LEFT JOIN account_groups g ON g.folded = h.folded
      GROUP BY g.account_group
      ORDER BY accounts DESC, g.account_group NULLS LAST`);
    return { rows: rows.map(({ account_group, ...row }) => ({ group: account_group, ...row })) };
  },
});
