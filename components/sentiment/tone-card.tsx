import type { ReactNode } from "react";
import { type ToneRow, tone } from "@/lib/analyses/tone/tone";
import type { Labelling } from "@/lib/dataset/labellings";
import { Card } from "../card/card";
import { useCard } from "../card/use-card";
import { Donut } from "../charts/donut";
import { type Bar, Ranking } from "../charts/ranking";
import { ModelCredit } from "../labelling/model-credit";
import { leader } from "../view/findings";
import { formatShare, labelOf, plural, taskName } from "../view/format";
import { labelColour, pickLabel } from "../view/labels";
import type { AnalysisOptions } from "../view/use-analysis";

export const NONE_SCORED = "None of these tweets is in a language that the model supports.";

/** For yes-or-no tasks, the summary reports the positive label, however rare it is. */
const POSITIVE_LABELS = new Map([
  ["irony", "irony"],
  ["offensive", "offensive"],
]);

export const largestFirst = <R extends { label: string | null; tweets: number }>(rows: readonly R[]): R[] =>
  rows.filter(({ label }) => label !== null).sort((a, b) => b.tweets - a.tweets);

/** The row that best sums up a task. */
export function headline({ task }: Labelling, rows: readonly ToneRow[]): ToneRow | undefined {
  return rows.find(({ label }) => label === POSITIVE_LABELS.get(task)) ?? largestFirst(rows)[0];
}

function finding(labelling: Labelling, rows: readonly ToneRow[]): string {
  const { label, scored, scored_share, tweets } = headline(labelling, rows)!;
  if (scored === 0) return NONE_SCORED;
  const of = plural(scored, "scored tweet");
  if (label === POSITIVE_LABELS.get(labelling.task))
    return `The model calls ${formatShare(scored_share!)} of ${of} ${labelOf("tone", label).toLowerCase()}.`;
  if (tweets === 0) return `The model gives no label to any of ${of}.`;
  return leader(
    largestFirst(rows),
    (row) => labelOf("tone", row.label),
    (row) => row.tweets,
    (row) => `${formatShare(row.scored_share!)} of ${of}`,
  );
}

interface ToneCardProps extends AnalysisOptions {
  labelling: Labelling;
  title?: string;
  empty?: string;
  footer?: ReactNode;
  wide?: boolean;
  /** Lists only the largest few of many labels. */
  brief?: boolean;
}

export function ToneCard({ labelling, title, empty, footer, wide, brief, ...options }: ToneCardProps): ReactNode {
  const { task, multiple, labels } = labelling;
  const card = useCard(tone, { id: "tone-of", fixed: { task }, ...options });
  return (
    <Card
      card={card}
      title={title ?? taskName(task)}
      empty={empty}
      footer={footer}
      wide={wide}
      credit={<ModelCredit labelling={labelling} />}
      finding={({ rows }) => finding(labelling, rows)}
    >
      {({ rows, filter }) => {
        if (rows[0]!.scored === 0) return null;
        const ordered = labels.length > 3 ? largestFirst(rows) : rows.filter(({ label }) => label !== null);
        const bars = ordered.map(({ label, tweets, scored_share }): Bar => ({
          value: label,
          size: tweets,
          aside: formatShare(scored_share!),
          colour: labelColour(labelling, label),
          pick: { ...options.filter, ...pickLabel(filter, labelling, label) },
        }));
        return multiple || labels.length > 12 ? (
          <Ranking type="tone" bars={brief ? bars.filter(({ size }) => size > 0).slice(0, 8) : bars} />
        ) : (
          <Donut type="tone" unit="scored" bars={bars} />
        );
      }}
    </Card>
  );
}
