import type { ReactNode } from "react";
import { toneExamples } from "@/lib/analyses/tone/tone-examples";
import type { Labelling } from "@/lib/dataset/labellings";
import { Card } from "../card/card";
import { TopSelect } from "../card/card-controls";
import { useCard } from "../card/use-card";
import { Swatch } from "../charts/legend";
import { Quotes } from "../charts/quotes";
import { ReadLink } from "../charts/value-label";
import { ModelCredit } from "../labelling/model-credit";
import { formatShare, labelOf } from "../view/format";
import { labelColour, pickLabel } from "../view/labels";

export function ExamplesCard({ labelling }: { labelling: Labelling }): ReactNode {
  const { task, labels } = labelling;
  const card = useCard(toneExamples, { fixed: { task }, defaults: { top: labels.length > 3 ? 2 : 4 } });
  return (
    <Card
      card={card}
      wide
      empty="The model gave none of these tweets a label."
      credit={<ModelCredit labelling={labelling} />}
      controls={card.answer?.rows.length !== 0 && <TopSelect card={card} sizes={[1, 2, 4, 10, 20]} />}
      finding={({ rows }) => {
        const scores = rows.map(({ score }) => score);
        const least = formatShare(Math.min(...scores));
        const most = formatShare(Math.max(...scores));
        return `The model is ${least === most ? most : `${least} to ${most}`} confident about these. Read them to see what a label means in this dataset.`;
      }}
    >
      {({ rows, filter }) => (
        <div className="grid grid-cols-[repeat(auto-fit,minmax(min(18rem,100%),1fr))] gap-x-6 gap-y-4">
          {[...new Set(rows.map((row) => row.label))].map((label) => (
            <div key={label} className="group min-w-0">
              <h3 className="flex items-center gap-1.5 text-[13px] font-semibold wrap-anywhere">
                <Swatch colour={labelColour(labelling, label)} />
                <bdi>{labelOf("tone", label)}</bdi>
                <ReadLink label={labelOf("tone", label)} pick={pickLabel(filter, labelling, label)} />
              </h3>
              <Quotes
                quotes={rows
                  .filter((row) => row.label === label)
                  .map((row) => ({ ...row, aside: formatShare(row.score) }))}
              />
            </div>
          ))}
        </div>
      )}
    </Card>
  );
}
