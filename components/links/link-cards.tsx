"use client";

import type { ReactNode } from "react";
import { topDomains, topLinks } from "@/lib/analyses/links/top-links";
import { TopSelect } from "../card/card-controls";
import { RankingCard } from "../card/ranking-card";
import { useRanking } from "../card/use-ranking";

const EMPTY = "These tweets have no link with a known target.";
const MAX_NAMED_LENGTH = 50;

const tweetsOf = ({ tweets }: { tweets: number }): number => tweets;
const BY_TWEETS = { uses: tweetsOf, tweets: tweetsOf, unit: "tweet" };

/** A link as a sentence names it. */
function shortLink(url: string): string {
  const bare = url.replace(/^https?:\/\/(www\.)?/, "");
  return bare.length > MAX_NAMED_LENGTH ? `${bare.slice(0, MAX_NAMED_LENGTH)}…` : bare;
}

export function TopDomainsCard({ skipShort }: { skipShort: boolean }): ReactNode {
  const card = useRanking(topDomains, { fixed: { skipShort } });
  return (
    <RankingCard
      card={card}
      empty={EMPTY}
      controls={<TopSelect card={card} />}
      type="domain"
      reader={{ ...BY_TWEETS, name: ({ domain }) => domain }}
      bar={({ domain }) => ({ value: domain })}
    />
  );
}

export function TopLinksCard({ skipShort }: { skipShort: boolean }): ReactNode {
  const card = useRanking(topLinks, { fixed: { skipShort } });
  return (
    <RankingCard
      card={card}
      empty={EMPTY}
      controls={<TopSelect card={card} />}
      type="link"
      reader={{ ...BY_TWEETS, name: ({ url }) => shortLink(url) }}
      bar={({ url }) => ({ value: url })}
    />
  );
}
