import type { ReactNode } from "react";
import { MIN_FOR_LEANING, type LeaningRow, leaning } from "@/lib/analyses/tone/leaning";
import type { Labelling } from "@/lib/dataset/labellings";
import { Card } from "../card/card";
import { useCard } from "../card/use-card";
import { ModelCredit } from "../labelling/model-credit";
import { plural } from "../view/format";
import { labelColour } from "../view/labels";

function finding({ score, low, high, tweets }: LeaningRow): string {
  const party = high! < 0.5 ? "Democratic" : low! > 0.5 ? "Republican" : null;
  const these = `These ${plural(tweets, "tweet")}`;
  if (!party) return `${these} read no more like one party’s members of Congress than the other’s.`;
  return `${these} read ${Math.abs(score! - 0.5) < 0.1 ? "slightly " : ""}more like those of ${party} members of Congress.`;
}

const RADIUS = 100;

/** A point on the gauge's semicircle, from 0 at the left to 1 at the right. */
const point = (value: number, radius: number): string =>
  `${(-radius * Math.cos(value * Math.PI)).toFixed(2)} ${(-radius * Math.sin(value * Math.PI)).toFixed(2)}`;
const arc = (from: number, to: number): string =>
  `M ${point(from, RADIUS)} A ${RADIUS} ${RADIUS} 0 0 1 ${point(to, RADIUS)}`;

function Gauge({
  score,
  low,
  high,
  labelling,
}: Record<"score" | "low" | "high", number> & { labelling: Labelling }): ReactNode {
  const halves = ["democrat", "republican"].map((label, side) => ({ side, colour: labelColour(labelling, label) }));
  const interval = `95% interval ${low.toFixed(2)} to ${high.toFixed(2)}`;
  return (
    <div className="mx-auto max-w-72">
      <svg viewBox="-120 -120 240 124" role="img" aria-label={`Score ${score.toFixed(2)}, ${interval}`} fill="none">
        {halves.map(({ side, colour }) => {
          const from = Math.max(low, side / 2);
          const to = Math.min(high, (side + 1) / 2);
          return (
            <g key={side} stroke={colour} strokeWidth={20}>
              <path d={arc(side / 2, (side + 1) / 2)} strokeOpacity={0.2} />
              {from < to && <path d={arc(from, to)} />}
            </g>
          );
        })}
        <path
          d={`M ${point(score, 82)} L ${point(score, 116)}`}
          stroke="var(--ink)"
          strokeWidth={2}
          strokeLinecap="round"
        />
        <text y={-26} textAnchor="middle" fontSize={28} fontWeight={600} fill="var(--ink)">
          {score.toFixed(2)}
        </text>
        <text y={-8} textAnchor="middle" fontSize={10} fill="var(--muted)">
          {interval}
        </text>
      </svg>
      <p className="mt-1 flex justify-between text-xs text-muted">
        <span>0: like Democrats</span>
        <span>1: like Republicans</span>
      </p>
    </div>
  );
}

export function LeaningCard({ labelling }: { labelling: Labelling }): ReactNode {
  const card = useCard(leaning);
  const answer = card.answer && {
    ...card.answer,
    rows: card.answer.rows.filter(({ score }) => score !== null),
    notes: [
      ...card.answer.notes,
      "The score is the model’s average, and the interval is how far chance alone could move it.",
    ],
  };
  return (
    <Card
      card={{ ...card, answer }}
      empty={`A score needs at least ${MIN_FOR_LEANING} English tweets.`}
      credit={<ModelCredit labelling={labelling} />}
      finding={({ rows }) => finding(rows[0]!)}
    >
      {({ rows: [row] }) => <Gauge score={row!.score!} low={row!.low!} high={row!.high!} labelling={labelling} />}
    </Card>
  );
}
