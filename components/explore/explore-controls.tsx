import { ArrowLeftRight } from "lucide-react";
import type { ReactNode } from "react";
import type { z } from "zod";
import type { aggregateAnalysis } from "@/lib/analyses/explore/aggregate";
import { readMeasure } from "@/lib/analyses/explore/measures";
import { type Field, findField } from "@/lib/dataset/fields";
import { TopSelect, UnitSelect } from "../card/card-controls";
import { Select } from "../ui/controls";
import { FieldSelect } from "../ui/field-select";
import { useDataset } from "../view/dataset-context";
import { useFields } from "../view/fields";
import { isOrdered } from "./pivot";

/** With fewer groups than this, no choice of the top ones would change the chart. */
const MIN_TOP = 5;

export type Params = z.output<typeof aggregateAnalysis.params>;
export interface ExploreCard {
  params: Params;
  set(change: Partial<Params>): void;
}

/** A time comes first, because it is drawn along the axis. */
export function orderFields(fields: readonly (Field | undefined)[]): string[] {
  const chosen = [...new Set(fields)].filter((field) => field !== undefined);
  return chosen.toSorted((a, b) => Number(b.kind === "time") - Number(a.kind === "time")).map(({ name }) => name);
}

function MeasureSelects({ card: { params, set } }: { card: ExploreCard }): ReactNode {
  const numbers = useFields(["number", "flag"]);
  const hasAuthors = useFields().some(({ name }) => name === "author");
  const { of, field } = readMeasure(params.measure)!;
  const options = [
    ["count", "Tweets"],
    ...(hasAuthors ? [["authors", "Authors"]] : []),
    ...(numbers.length > 0
      ? [
          ["sum", "Sum"],
          ["mean", "Mean"],
          ["median", "Median"],
        ]
      : []),
  ] as [string, string][];
  const choose = (chosen: string): void =>
    set({
      measure:
        chosen === "count" || chosen === "authors"
          ? chosen
          : `${chosen}:${field ?? (numbers.find(({ kind }) => kind === "number") ?? numbers[0]!).name}`,
    });
  return (
    <span className="inline-flex max-w-full flex-wrap items-center gap-1.5">
      <Select<string> label="Measure" value={of} options={options} onChange={choose} />
      {field !== undefined && (
        <FieldSelect label="of" fields={numbers} value={field} onChange={(name) => set({ measure: `${of}:${name}` })} />
      )}
    </span>
  );
}

export function ExploreControls({ card, groups }: { card: ExploreCard; groups: number }): ReactNode {
  const { facts } = useDataset();
  const fields = useFields().filter(({ name }) => name !== "id");
  const { params, set } = card;
  const [first, second] = params.by.map((name) => findField(facts, name));
  const named = (name: string | undefined): Field | undefined => (name === undefined ? name : findField(facts, name));
  const kinds = [first?.kind, second?.kind];
  return (
    <>
      <FieldSelect
        label="Group by"
        fields={fields}
        value={first?.name ?? params.by[0]}
        onChange={(name) => set({ by: orderFields([named(name), second]) })}
      />
      <span className="inline-flex max-w-full items-center gap-1">
        <FieldSelect
          label="Split by"
          fields={fields.filter((field) => field !== first)}
          others={[[undefined, "Nothing"]]}
          value={second?.name ?? params.by[1]}
          onChange={(name) => set({ by: orderFields([first, named(name)]) })}
        />
        {second && !kinds.includes("time") && (
          <button
            className="icon-button"
            aria-label="Swap the two fields"
            title="Swap the two fields"
            onClick={() => set({ by: params.by.toReversed() })}
          >
            <ArrowLeftRight size={15} />
          </button>
        )}
      </span>
      <MeasureSelects card={card} />
      {kinds.includes("time") && <UnitSelect card={card} />}
      {kinds.includes("number") && (
        <Select
          label="Bins"
          value={params.bins}
          options={[5, 10, 20, 50].map((bins) => [bins, `About ${bins}`])}
          onChange={(bins) => set({ bins })}
        />
      )}
      {first && !isOrdered(first) && groups >= MIN_TOP && (
        <TopSelect card={card} sizes={[MIN_TOP, 10, 15, 30, 50, 100]} />
      )}
    </>
  );
}
