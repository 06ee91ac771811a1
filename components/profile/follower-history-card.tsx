import type { ReactNode } from "react";
import { followerHistory } from "@/lib/analyses/profile/profile";
import { Card } from "../card/card";
import { useCard } from "../card/use-card";
import { TimeChart } from "../charts/time-chart";
import { ACCENT } from "../view/colours";
import { formatCount } from "../view/format";

export function FollowerHistoryCard(): ReactNode {
  const card = useCard(followerHistory);
  const counts = card.answer?.rows.flatMap(({ followers }) => followers ?? []) ?? [];
  const changes = counts.some((count) => count !== counts[0]);
  return (
    <Card
      wide
      card={{ ...card, answer: card.answer && (changes ? card.answer : { ...card.answer, rows: [] }) }}
      empty={
        counts.length === 0
          ? "These tweets have no follower count."
          : `The files show no change from ${formatCount(counts[0]!)}.`
      }
      finding={() => `Followers went from ${formatCount(counts[0]!)} to ${formatCount(counts.at(-1)!)}.`}
    >
      {({ rows }) => (
        <TimeChart
          levels
          unit={rows[0]!.unit}
          periods={rows.map(({ period }) => period)}
          series={[{ label: "Followers", colour: ACCENT, values: rows.map(({ followers }) => followers) }]}
        />
      )}
    </Card>
  );
}
