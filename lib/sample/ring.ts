import { inventPerson } from "./accounts";
import { shorten } from "./links";
import type { Account, Content, Post } from "./model";
import type { Random } from "../ml/random";
import { DAY, HARBOUR_TOWNS, START } from "./story";
import { fill } from "./template";

export const RING_HANDLES = [
  "ClaimFast_Amy",
  "ClaimFast_Joe",
  "StormCash4U",
  "FloodPayoutNow",
  "QuickGrant_247",
  "ReliefDeals_88",
];

const PITCH =
  "[Flooded|Hit by Orvella|Home damaged] in {town}? [Claim|Unlock] up to £{2-9},000 [in 24 hours|with no paperwork]. " +
  "Small fee applies #Orvella #FastPayout";

/**
 * A handful of new accounts that push a dubious offer within seconds of each other, by turns retweeting it and posting
 * its link. They make at most `budget` posts.
 */
export function runRing(budget: number, firstSerial: number, random: Random): Post[] {
  const members = RING_HANDLES.map((handle, index): Account => ({
    ...inventPerson("onlookers", firstSerial + index, random),
    handle,
    name: handle.replace("_", " "),
    description: "Fast payouts for storm victims. DM now.",
    verified: false,
    geotags: false,
    source: "Autoblast Poster",
    created: START + 6 * DAY + index * 240_000,
    statuses: 0,
    followers: random.int(600, 900),
    growth: -0.6,
    turningDay: 22,
  }));

  const posts: Post[] = [];
  for (let round = 0; posts.length + members.length <= budget; round++) {
    const time = START + random.int(8 * DAY, 30 * DAY);
    const town = random.pick(HARBOUR_TOWNS);
    const text = fill(PITCH, random, { town });
    const link = shorten(`https://fastpayout.example/claim/${random.token(5)}`, random);
    const content: Content = { text, lang: "en", category: "not_related_or_irrelevant", town, link };
    const lead: Post = { time, author: random.pick(members), content };
    posts.push(lead);
    for (const author of members) {
      if (author === lead.author || random.chance(0.12)) continue;
      const parent = round % 2 === 0 ? { relation: "retweet" as const, post: lead } : undefined;
      posts.push({ time: time + random.int(2_000, 25_000), author, content, parent });
    }
  }
  return posts;
}
