import type { ReactNode } from "react";
import { followerHistory } from "@/lib/analyses/profile/profile";
import { Card } from "../card/card";
import { useCard } from "../card/use-card";
import { TimeChart } from "../charts/time-chart";
import { ACCENT } from "../view/colours";
import { formatCount } from "../view/format";

function finding(rows: readonly { followers: number | null }[]): string {
  const counts = rows.flatMap(({ followers }) => followers ?? []);
  const first = counts[0];
  const last = counts.at(-1);
  if (first === undefined || last === undefined) return "These tweets have no follower count.";
  if (counts.every((count) => count === first)) return `Followers stand at ${formatCount(first)} throughout.`;
  return `Followers went from ${formatCount(first)} to ${formatCount(last)}.`;
}

export function FollowerHistoryCard(): ReactNode {
  return (
    <Card card={useCard(followerHistory)} finding={({ rows }) => finding(rows)}>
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
