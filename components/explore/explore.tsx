"use client";

import { type ReactNode, useMemo } from "react";
import { z } from "zod";
import { aggregateAnalysis } from "@/lib/analyses/explore/aggregate";
import { readMeasure } from "@/lib/analyses/explore/measures";
import { type Field, findField } from "@/lib/dataset/fields";
import { Card } from "../card/card";
import { ModelCredit } from "../labelling/model-credit";
import { Checkbox } from "../ui/controls";
import { SERIES_COLOURS } from "../view/colours";
import { useDataset } from "../view/dataset-context";
import { isFeatured, useFields } from "../view/fields";
import { useControls } from "../view/url-state";
import { useAnalysis } from "../view/use-analysis";
import { chartKindOf } from "./chart-kind";
import { ExploreChart } from "./explore-chart";
import { ExploreControls, type Params, orderFields } from "./explore-controls";
import { FieldList } from "./field-list";
import { findingOf } from "./finding";
import { withFieldNames } from "./named-columns";
import { pivotOf, titleOf } from "./pivot";
import { PivotTable } from "./pivot-table";
import { useSelectedCount } from "./use-selected-count";

const ID = "explore";
const VIEW = z.object({ shares: z.boolean().default(false) });
/** More lines than this are a tangle. */
const LINES = 6;

/** The page opens on what is particular to this dataset: its own columns, else its categories, else its days. */
function openingFields(fields: readonly Field[]): string[] {
  const own = (kind: Field["kind"]): Field | undefined => fields.find((one) => isFeatured(one) && one.kind === kind);
  const builtIn = (name: string): Field | undefined => fields.find((one) => one.name === name);
  const first = own("category") ?? builtIn("category") ?? own("number") ?? own("flag") ?? own("list");
  if (first) return [first.name];
  return builtIn("time") ? ["time", "type"] : [builtIn("hashtag")?.name ?? builtIn("word")?.name ?? "type"];
}

export function Explore(): ReactNode {
  const { facts } = useDataset();
  const [chosen, set] = useControls(ID, aggregateAnalysis.params, { by: openingFields(useFields()), top: 15 });
  const [{ shares }, setView] = useControls(ID, VIEW, {});
  const [first, second] = chosen.by.map((name) => findField(facts, name));
  const params: Params = { ...chosen, topSeries: first?.kind === "time" ? LINES : SERIES_COLOURS };
  const card = { analysis: aggregateAnalysis, params, set, ...useAnalysis(aggregateAnalysis, params) };
  const { answer, busy, error } = card;
  const selected = useSelectedCount(answer?.filter);
  const pivot = useMemo(() => (answer?.rows.length ? pivotOf(answer, answer.params, facts) : null), [answer, facts]);
  const named = useMemo(() => answer && withFieldNames(answer, answer.params), [answer]);
  const stacks = pivot !== null && chartKindOf(pivot) === "stacked bars";
  const shown = !error && answer ? answer.params : params;
  const labellings = [pivot?.groups, pivot?.series].flatMap((side) =>
    side?.field.origin === "model" ? [side.field.labelling] : [],
  );

  return (
    <div className="col-span-full grid grid-cols-1 items-start gap-4 xl:grid-cols-[minmax(0,1fr)_19rem]">
      <div className="grid min-w-0 grid-cols-1 gap-4">
        <Card
          card={{ ...card, answer: named }}
          title={titleOf(readMeasure(shown.measure)!, shown.by, facts)}
          finding={() => (pivot ? findingOf(pivot, selected) : "")}
          credit={labellings.map((labelling) => (
            <ModelCredit key={labelling.task} labelling={labelling} />
          ))}
          controls={
            <>
              <ExploreControls card={card} groups={pivot?.groups.items.length ?? 0} />
              {stacks && (
                <Checkbox
                  label="As shares"
                  checked={shares}
                  onChange={(checked) => setView({ shares: checked || undefined })}
                />
              )}
            </>
          }
        >
          {() => pivot && <ExploreChart pivot={pivot} selected={selected} asShares={shares} />}
        </Card>
        {pivot && !error && (
          <section aria-label="Table" aria-busy={busy} className="panel min-w-0 p-4 sm:p-5">
            <h2 className="text-[15px] font-semibold">Table</h2>
            <p className="mt-0.5 mb-3 text-muted">
              Click a heading to sort, or a {pivot.series ? "name or a figure" : "name"} to filter by it.
            </p>
            <div className={busy ? "stale" : ""}>
              <PivotTable pivot={pivot} selected={selected} asShares={stacks && shares} />
            </div>
          </section>
        )}
      </div>
      <FieldList
        chosen={[first, second].flatMap((field) => field?.name ?? [])}
        ready={!busy || error !== null}
        onGroup={(field) => set({ by: [field.name] })}
        onSplit={(field) => set({ by: orderFields([first, field === second ? undefined : field]) })}
      />
    </div>
  );
}
