"use client";

import type { ReactNode } from "react";
import { topDomains, topLinks } from "@/lib/analyses/links/top-links";
import { Card } from "../card/card";
import { TopSelect } from "../card/card-controls";
import { useCard } from "../card/use-card";
import { Ranking } from "../charts/ranking";
import { leader } from "../view/findings";
import { plural } from "../view/format";

const EMPTY = "None of these tweets has a link.";

export function TopDomainsCard({ brief, wide }: { brief?: boolean; wide?: boolean }): ReactNode {
  const card = useCard(topDomains, { id: brief ? "domain-leaders" : undefined });
  return (
    <Card
      card={card}
      empty={EMPTY}
      wide={wide}
      controls={!brief && !wide && <TopSelect card={card} />}
      finding={({ rows }) =>
        leader(
          rows,
          ({ domain }) => domain,
          ({ tweets }) => tweets,
          ({ tweets }) => plural(tweets, "tweet"),
        )
      }
    >
      {({ rows }) => (
        <Ranking type="domain" bars={rows.map(({ domain, tweets }) => ({ value: domain, size: tweets }))} />
      )}
    </Card>
  );
}

export function TopLinksCard(): ReactNode {
  const card = useCard(topLinks);
  return (
    <Card
      card={card}
      empty={EMPTY}
      controls={<TopSelect card={card} />}
      finding={({ rows }) => `The most shared link is in ${plural(rows[0]!.tweets, "tweet")}.`}
    >
      {({ rows }) => <Ranking type="link" bars={rows.map(({ url, tweets }) => ({ value: url, size: tweets }))} />}
    </Card>
  );
}
