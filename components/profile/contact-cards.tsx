import type { ReactNode } from "react";
import { type InteractionKind, interactionGroups, interactions } from "@/lib/analyses/profile/interactions";
import { Card } from "../card/card";
import { TopSelect } from "../card/card-controls";
import { useCard } from "../card/use-card";
import { Donut } from "../charts/donut";
import { Legend } from "../charts/legend";
import { Ranking } from "../charts/ranking";
import { useColours } from "../view/colours";
import { useDataset } from "../view/dataset-context";
import { leader } from "../view/findings";
import { formatHandle, formatShare, labelOf, plural } from "../view/format";

const WORDING: Record<InteractionKind, [title: string, one: string, many: string]> = {
  reply: ["Replies to", "reply", "replies"],
  retweet: ["Retweets", "retweet", "retweets"],
  quote: ["Quotes", "quote", "quotes"],
  mention: ["Mentions", "mention", "mentions"],
};

export function InteractionsCard({ kind }: { kind: InteractionKind }): ReactNode {
  const card = useCard(interactions, { id: `${kind}-contacts`, fixed: { kind } });
  const colourOf = useColours();
  const grouped = useDataset().facts.groups.length > 0;
  const [title, one, many] = WORDING[kind];
  return (
    <Card
      card={card}
      title={title}
      empty={`There are no ${many} that name an account among these tweets.`}
      finding={({ rows }) =>
        leader(
          rows,
          ({ account }) => formatHandle(account),
          ({ count }) => count,
          ({ count }) => plural(count, one, many),
        )
      }
      controls={Boolean(card.answer?.rows.length) && <TopSelect card={card} />}
    >
      {({ rows }) => (
        <>
          <Ranking
            type="account"
            bars={rows.map(({ account, count, group }) => ({
              value: account,
              size: count,
              colour: grouped ? colourOf("group", group) : undefined,
              pick: kind === "mention" ? { mention: [account] } : { type: [kind], toward: [account] },
            }))}
          />
          {grouped && (
            <Legend
              items={[...new Set(rows.map(({ group }) => group))].map((group) => ({
                label: labelOf("group", group),
                colour: colourOf("group", group),
              }))}
            />
          )}
        </>
      )}
    </Card>
  );
}

export function ContactGroupsCard(): ReactNode {
  const card = useCard(interactionGroups);
  const colourOf = useColours();
  return (
    <Card
      card={card}
      wide
      empty="These tweets name no other account."
      finding={({ rows }) =>
        leader(
          rows.filter(({ group }) => group !== null),
          ({ group }) => group!,
          ({ accounts }) => accounts,
          ({ share }) => `${formatShare(share)} of contacts`,
        ) || "None of its contacts is in the list of accounts."
      }
    >
      {/* The group filter is about authors, not contacts, so these slices filter nothing. */}
      {({ rows }) => (
        <Donut
          type="text"
          unit="accounts"
          bars={rows.map(({ group, accounts }) => ({ value: group, size: accounts, colour: colourOf("group", group) }))}
        />
      )}
    </Card>
  );
}
