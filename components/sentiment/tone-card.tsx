import type { ReactNode } from "react";
import { tone } from "@/lib/analyses/tone/tone";
import type { Labelling } from "@/lib/dataset/labellings";
import { Card } from "../card/card";
import { useCard } from "../card/use-card";
import { type Bar, Ranking } from "../charts/ranking";
import { ModelCredit } from "../labelling/model-credit";
import { formatShare, taskName } from "../view/format";
import { labelColour, pickLabel } from "../view/labels";
import type { AnalysisOptions } from "../view/use-analysis";
import { NONE_SCORED, describeLabels, largestFirst } from "./tone-findings";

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
  const { task, labels } = labelling;
  const card = useCard(tone, { id: "tone-of", fixed: { task }, ...options });
  const isUnscored = card.answer?.rows[0]?.scored === 0;
  return (
    <Card
      card={isUnscored ? { ...card, answer: { ...card.answer!, rows: [] } } : card}
      title={title ?? taskName(task)}
      empty={isUnscored ? NONE_SCORED : empty}
      footer={footer}
      wide={wide}
      credit={<ModelCredit labelling={labelling} />}
      finding={({ rows }) => describeLabels(labelling, rows)}
    >
      {({ rows, filter }) => {
        const ordered = labels.length > 3 ? largestFirst(rows) : rows.filter(({ label }) => label !== null);
        const bars = ordered.map(({ label, tweets, scored_share }): Bar => ({
          value: label,
          size: tweets,
          aside: formatShare(scored_share!),
          colour: labelColour(labelling, label),
          pick: { ...options.filter, ...pickLabel(filter, labelling, label) },
        }));
        const isCut = brief && labels.length > 3;
        return <Ranking type="tone" bars={isCut ? bars.filter(({ size }) => size > 0).slice(0, 8) : bars} />;
      }}
    </Card>
  );
}
