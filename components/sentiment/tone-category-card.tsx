import type { ReactNode } from "react";
import { z } from "zod";
import { type ToneRow, tone } from "@/lib/analyses/tone/tone";
import type { Labelling } from "@/lib/dataset/labellings";
import { Card } from "../card/card";
import { useCard } from "../card/use-card";
import { Legend } from "../charts/legend";
import { type Bar, Ranking } from "../charts/ranking";
import { ModelCredit } from "../labelling/model-credit";
import { Select } from "../ui/controls";
import { useDataset } from "../view/dataset-context";
import { formatCompact, formatShare, labelOf, taskName } from "../view/format";
import { labelColour, pickLabel } from "../view/labels";
import { useControls } from "../view/url-state";
import { NONE_SCORED, describeLabelByCategory } from "./tone-findings";

const VIEW = z.object({ label: z.string().optional() });

/** One label's row in each category that has scored tweets, the largest share first. */
const sharesOf = (rows: readonly ToneRow[], label: string): ToneRow[] =>
  rows.filter((row) => row.label === label && row.scored > 0).sort((a, b) => b.scored_share! - a.scored_share!);

export function ToneCategoryCard({ labelling }: { labelling: Labelling }): ReactNode {
  const { task, labels, multiple } = labelling;
  const card = useCard(tone, { id: "tone-categories", fixed: { task, by: "category" }, defaults: { top: 20 } });
  const [view, set] = useControls("tone-categories", VIEW, {});
  const label = view.label !== undefined && labels.includes(view.label) ? view.label : labels[0]!;
  const stacked = !multiple && labels.length <= 12;
  const order = [label, ...labels.filter((other) => other !== label)];
  const options = labels.map((one) => [one, labelOf("tone", one)] as const);
  const hasCategories = useDataset().facts.fields.includes("category");
  const isUnscored = card.answer?.rows.every(({ scored }) => scored === 0);

  return (
    <Card
      card={isUnscored ? { ...card, answer: { ...card.answer!, rows: [] } } : card}
      empty={NONE_SCORED}
      wide
      title={`${taskName(task)} by category`}
      credit={<ModelCredit labelling={labelling} />}
      finding={({ rows }) => describeLabelByCategory(rows, label)}
      controls={
        hasCategories &&
        !isUnscored && (
          <Select label="Rank by" value={label} options={options} onChange={(chosen) => set({ label: chosen })} />
        )
      }
    >
      {({ rows, filter }) => {
        const bars = sharesOf(rows, label).map(({ category = null, scored_share, scored }): Bar => {
          const shared = { value: category, figure: formatShare(scored_share!), aside: `of ${formatCompact(scored)}` };
          if (!stacked) {
            const pick = { category: [category ?? ""], ...pickLabel(filter, labelling, label) };
            return { ...shared, size: scored_share!, colour: labelColour(labelling, label), pick };
          }
          const segments = order.map((one) => ({
            label: labelOf("tone", one),
            size: rows.find((row) => row.category === category && row.label === one)!.tweets,
            colour: labelColour(labelling, one),
          }));
          return { ...shared, size: scored, segments };
        });
        return (
          <>
            <Ranking type="category" bars={bars} scale={stacked ? "own" : undefined} />
            {stacked && bars[0] && <Legend items={bars[0].segments!} />}
          </>
        );
      }}
    </Card>
  );
}
