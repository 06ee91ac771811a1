import type { ReactNode } from "react";
import { aggregateAnalysis } from "@/lib/analyses/explore/aggregate";
import { columns } from "@/lib/analyses/explore/columns";
import type { Field } from "@/lib/dataset/fields";
import { ACCENT } from "../view/colours";
import { useDataset } from "../view/dataset-context";
import { isolated } from "../findings/findings";
import { formatShare, plural } from "../view/format";
import { useAnalysis } from "../view/use-analysis";
import { type Pivot, isOrdered, medianBin, pivotOf } from "./pivot";
import { useSelectedCount } from "./use-selected-count";

interface SummaryProps {
  field: Field;
  ready: boolean;
}

const COMMONEST = 12;
const NAMED = 3;
const MAX_COLUMNS = 48;

function Caption({ text, share = 1 }: { text: string; share?: number }): ReactNode {
  return (
    <p className="flex h-4 gap-2 text-xs text-muted">
      <span className="mr-auto truncate">{text}</span>
      {share < 1 && <span className="shrink-0 tabular-nums">{formatShare(share)} filled</span>}
    </p>
  );
}

function TextSummary({ field, ready }: SummaryProps): ReactNode {
  const { answer, busy } = useAnalysis(columns, { field: [field.name] }, { ready });
  const row = answer?.rows[0];
  const selected = useSelectedCount(answer?.filter);
  return (
    <div className={busy && answer ? "stale" : ""}>
      <Caption
        text={row ? plural(row.distinct, "different value") : ""}
        share={row && selected ? row.filled / selected : 1}
      />
    </div>
  );
}

/** Sums of neighbouring sizes, so that there are few enough to draw. */
function coarsened(sizes: readonly number[]): number[] {
  const width = Math.ceil(sizes.length / MAX_COLUMNS);
  const sums: number[] = [];
  sizes.forEach((size, at) => (sums[Math.floor(at / width)] = (sums[Math.floor(at / width)] ?? 0) + size));
  return sums;
}

function describeValues({ groups: { field, items }, totals }: Pivot): string {
  const labels = items.filter(({ value }) => value !== null).map(({ label }) => label);
  if (labels.length === 0) return "";
  if (field.kind === "time") return [...new Set([labels[0], labels.at(-1)])].join(" – ");
  if (field.kind === "number") return `Median: ${labels[medianBin(labels.map((_, place) => totals[place]!.tweets))]}`;
  return [...labels.slice(0, NAMED).map(isolated), ...(labels.length > NAMED ? ["…"] : [])].join(", ");
}

function Distribution({ field, ready }: SummaryProps): ReactNode {
  const { facts } = useDataset();
  const { answer, busy } = useAnalysis(aggregateAnalysis, { by: [field.name], top: COMMONEST }, { ready });
  const selected = useSelectedCount(answer?.filter);
  const pivot = answer && pivotOf(answer, answer.params, facts);
  const items = pivot?.groups.items.filter(({ value }) => value !== null) ?? [];
  const sizes = coarsened(items.map((_, place) => pivot!.totals[place]!.tweets));
  const missing = pivot?.totals[items.length]?.tweets ?? 0;
  const tallest = Math.max(...sizes, 1);
  return (
    <div className={busy && answer ? "stale" : ""}>
      <div className="mb-1 flex h-5 items-end gap-px" aria-hidden>
        {sizes.map((size, at) => (
          <span
            key={at}
            className={`flex-1 rounded-t-[2px] opacity-75 ${isOrdered(field) ? "" : "mr-0.5 max-w-5"}`}
            style={{ height: size > 0 ? `max(1px, ${(100 * size) / tallest}%)` : 0, background: ACCENT }}
          />
        ))}
      </div>
      <Caption text={pivot ? describeValues(pivot) : ""} share={selected ? 1 - missing / selected : 1} />
    </div>
  );
}

export function FieldSummary(props: SummaryProps): ReactNode {
  return props.field.kind === "text" ? <TextSummary {...props} /> : <Distribution {...props} />;
}
