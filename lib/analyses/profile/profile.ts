import { z } from "zod";
import { joined, sql } from "../../dataset/sql";
import { InputError } from "../../tweet/input-error";
import { NO_PARAMS, defineAnalysis, instantText } from "../analysis";
import { periodsOf, unitParam } from "../../query/periods";
import type { Selection } from "../../query/selection";
import { authorsCalled, foldTag } from "../../query/filter/values";
import { aggregate } from "../../query/counting/aggregate";

export interface ProfileRow {
  author: string;
  name: string | null;
  description: string | null;
  location: string | null;
  verified: boolean | null;
  followers: number | null;
  following: number | null;
  lifetime_tweets: number | null;
  created: string | null;
  tweets: number;
  group: string | null;
  /** False for an account that others name, but that has no tweet of its own in the dataset. */
  has_tweets: boolean;
  mentions: number;
}

export function requireAuthor({ filter }: Selection): string[] {
  if (filter.author.length === 0)
    throw new InputError("This analysis is about one account. Name it with the author filter.");
  return filter.author;
}

export const profile = defineAnalysis({
  name: "profile",
  title: "Profile",
  method:
    "The account as it was last seen in the dataset. Tweets counts those that the filter selects, and mentions counts " +
    "the whole dataset's. The group comes from a list of accounts.",
  params: NO_PARAMS,
  needs: [],
  columns: {
    author: "author",
    name: "text",
    description: "text",
    location: "text",
    verified: "flag",
    followers: "count",
    following: "count",
    lifetime_tweets: "count",
    created: "instant",
    tweets: "count",
    group: "group",
    has_tweets: "flag",
    mentions: "count",
  },

  async run(selection) {
    const { engine } = selection;
    const names = requireAuthor(selection);
    const keys = (await engine.query<{ k: number }>(authorsCalled(names))).map(({ k }) => k);
    type Stored = Omit<ProfileRow, "created"> & { created: number | null; folded: string; bio_key: number | null };
    const authors = await engine.query<Stored>(sql`
      SELECT a.author, a.folded, a.name, a.verified, a.followers, a.following, a.lifetime_tweets, a.created_ms AS created,
        a.bio_key, coalesce(c.tweets, 0) AS tweets
      FROM authors a
      LEFT JOIN (SELECT t.author_key, count(*) AS tweets FROM ${selection.tweets} t GROUP BY t.author_key) c ON c.author_key = a.author_key
      WHERE a.author_key IN (${joined(keys.length > 0 ? keys : [-1])})`);
    const folded = [...new Set([...authors.map((one) => one.folded), ...names.map(foldTag)])].sort();
    const bios = await engine.query<Pick<Stored, "bio_key" | "description" | "location">>(
      sql`SELECT * FROM bios WHERE bio_key IN (${joined(authors.length > 0 ? authors.map((one) => one.bio_key ?? -1) : [-1])})`,
    );
    const handles = await engine.query<{ folded: string; handle: string; name: string | null; mentions: number }>(
      sql`SELECT folded, handle, name, mentions FROM handles WHERE folded IN (${joined(folded)})`,
    );
    const groups = await engine.query<{ folded: string; account_group: string }>(
      sql`SELECT * FROM account_groups WHERE folded IN (${joined(folded)})`,
    );

    const rows = folded.flatMap((key): ProfileRow[] => {
      const author = authors.find((one) => one.folded === key);
      const handle = handles.find((one) => one.folded === key);
      const bio = bios.find((one) => one.bio_key === author?.bio_key);
      if (!author && !handle) return [];
      return [
        {
          author: author?.author ?? handle!.handle,
          name: author?.name ?? handle?.name ?? null,
          description: bio?.description ?? null,
          location: bio?.location ?? null,
          verified: author?.verified ?? null,
          followers: author?.followers ?? null,
          following: author?.following ?? null,
          lifetime_tweets: author?.lifetime_tweets ?? null,
          created: instantText(author?.created ?? null),
          tweets: author?.tweets ?? 0,
          group: groups.find((one) => one.folded === key)?.account_group ?? null,
          has_tweets: author !== undefined,
          mentions: handle?.mentions ?? 0,
        },
      ];
    });
    return { rows };
  },
});

export const followerHistory = defineAnalysis({
  name: "follower-history",
  title: "Followers over time",
  method: "The follower count stated on the account's last tweet of each period. A period with no tweet has no count.",
  params: z.object({ unit: unitParam }),
  needs: ["followers", "time"],
  columns: { period: "period", followers: "count", unit: "text" },

  async run(selection, { unit: wanted }) {
    if (requireAuthor(selection).length > 1)
      throw new InputError("This analysis is about one account, and the filter names several.");
    const { unit, labels, indexOf } = await periodsOf(selection, wanted);
    const cells = await aggregate<{ step: number; followers: number | null }>(selection, {
      by: { step: { field: "time", unit, missing: false } },
      measures: { followers: { of: "last", field: "followers" } },
    });
    const latest = new Map(cells.map((cell) => [indexOf(cell.step), cell.followers]));
    return { rows: labels.map((period, index) => ({ period, followers: latest.get(index) ?? null, unit })) };
  },
});
