import type { ReactNode } from "react";
import { type InteractionKind, interactionGroups, interactions } from "@/lib/analyses/profile/interactions";
import { Card } from "../card/card";
import { TopSelect } from "../card/card-controls";
import { useCard } from "../card/use-card";
import { Legend } from "../charts/legend";
import { Ranking } from "../charts/ranking";
import { useColours } from "../view/colours";
import { useDataset } from "../view/dataset-context";
import { MIN_BASE_TWEETS, describeCoverage, describeLeader } from "../findings/finding-rules";
import { sumOf } from "../findings/findings";
import { formatMention, formatShare, labelOf } from "../view/format";

const WORDING: Record<InteractionKind, [title: string, one: string, many: string]> = {
  reply: ["Replies to", "reply", "replies"],
  retweet: ["Retweets", "retweet", "retweets"],
  quote: ["Quotes", "quote", "quotes"],
  mention: ["Mentions", "mention", "mentions"],
};

export function InteractionsCard({
  kind,
  title,
  wide,
}: {
  kind: InteractionKind;
  title?: string;
  wide?: boolean;
}): ReactNode {
  const card = useCard(interactions, { id: `${kind}-contacts`, fixed: { kind } });
  const colourOf = useColours();
  const grouped = useDataset().facts.groups.length > 0;
  const [usualTitle, one, many] = WORDING[kind];
  return (
    <Card
      card={card}
      title={title ?? usualTitle}
      wide={wide}
      empty={`These tweets have no ${many} that name an account.`}
      finding={({ rows }) =>
        describeLeader(rows, {
          name: ({ account }) => formatMention(account),
          count: ({ count }) => count,
          unit: [one, many],
        })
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

/** Shares are of the contacts that are in the list of accounts. */
export function ContactGroupsCard(): ReactNode {
  const card = useCard(interactionGroups);
  const colourOf = useColours();
  const all = card.answer?.rows ?? [];
  const listed = all.filter(({ group }) => group !== null);
  const total = sumOf(all, ({ accounts }) => accounts);
  const known = sumOf(listed, ({ accounts }) => accounts);
  const finding = (): string => {
    const share = { total, having: "a group" };
    const coverage = describeCoverage(known, total, share.having, "contact");
    return (
      describeLeader(all, { name: ({ group }) => group, count: ({ accounts }) => accounts, unit: "contact", share }) ||
      (coverage && `Only ${coverage} ${known === 1 ? "is" : "are"} shown.`)
    );
  };
  return (
    <Card
      card={{ ...card, answer: card.answer && (known > 0 ? card.answer : { ...card.answer, rows: [] }) }}
      empty={total === 0 ? "These tweets name no other account." : "None of its contacts is in the list of accounts."}
      finding={finding}
    >
      {/* The group filter is about authors, not contacts, so these bars filter nothing. */}
      {() => (
        <Ranking
          type="text"
          bars={listed.map(({ group, accounts }) => ({
            value: group,
            size: accounts,
            aside: known >= MIN_BASE_TWEETS ? formatShare(accounts / known) : undefined,
            colour: colourOf("group", group),
          }))}
        />
      )}
    </Card>
  );
}
