import type { ReactNode } from "react";
import { compareTone } from "@/lib/analyses/compare/compare-sides";
import { Card } from "../card/card";
import { FigureBar, FigureTable, figure } from "../charts/figure-table";
import { ModelCredit } from "../labelling/model-credit";
import { Select } from "../ui/controls";
import { useDataset } from "../view/dataset-context";
import { labelOf, taskName } from "../view/format";
import { describeLabels } from "./findings";
import { BOTH, type Comparison, SIDE_COLOURS, type Side, definingFields } from "./sides";
import { useSidesCard } from "./use-sides-card";
import { formatPart } from "./volume-cards";

type Shares = Record<Side, number> & Record<`${Side}_share`, number | null>;

/** The scored tweets of a side. A tweet can have several labels, so this is not the sum of the rows. */
function countScored(rows: readonly Shares[], side: Side): number {
  const row = rows.find((one) => one[`${side}_share`]);
  return row ? Math.round(row[side] / row[`${side}_share`]!) : 0;
}

export function ToneCard({ comparison }: { comparison: Comparison }): ReactNode {
  const { sides, names } = comparison;
  const { labellings } = useDataset().facts;
  const defining = definingFields(sides);
  const task = defining.includes("sentiment") ? "emotion" : undefined;
  const card = useSidesCard(compareTone, comparison, { defaults: { task } });
  const shownTask = (card.answer ?? card).params.task;
  const labelling = labellings.find((one) => one.task === shownTask);
  return (
    <Card
      card={card}
      title={`${taskName(shownTask)} on each side`}
      credit={labelling && <ModelCredit labelling={labelling} />}
      empty="The model scored none of these tweets."
      controls={
        <Select
          label="Labels"
          value={card.params.task}
          options={labellings.map((one) => [one.task, taskName(one.task)])}
          onChange={(chosen) => card.set({ task: chosen })}
        />
      }
      finding={({ rows }) => {
        if (defining.includes(shownTask)) return "";
        const labels = rows.map(({ label, a, b }) => ({ name: labelOf("tone", label), a, b }));
        return describeLabels(labels, { a: countScored(rows, "a"), b: countScored(rows, "b") }, names);
      }}
    >
      {({ rows }) => (
        <FigureTable
          label="Labels"
          headings={["Label", names.a, names.b]}
          rows={rows.map((row) => [
            labelOf("tone", row.label),
            ...BOTH.map((side) =>
              figure(row[`${side}_share`], (share) => (
                <FigureBar value={share} colour={SIDE_COLOURS[side]}>
                  <span className="w-14 whitespace-nowrap">
                    {share === 0 ? "None" : formatPart(row[side], countScored(rows, side))}
                  </span>
                </FigureBar>
              )),
            ),
          ])}
        />
      )}
    </Card>
  );
}
