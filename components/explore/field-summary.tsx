import type { ReactNode } from "react";
import { tweetCount } from "@/lib/analyses/activity/summary";
import { aggregateAnalysis } from "@/lib/analyses/explore/aggregate";
import { columns } from "@/lib/analyses/explore/columns";
import type { Field } from "@/lib/dataset/fields";
import { ACCENT } from "../view/colours";
import { useDataset } from "../view/dataset-context";
import { formatShare, plural } from "../view/format";
import { useAnalysis } from "../view/use-analysis";
import { isOrdered, pivotOf } from "./pivot";

interface SummaryProps {
  field: Field;
  ready: boolean;
}

const COMMONEST = 12;
const NAMED = 3;
const MAX_COLUMNS = 48;

function Caption({ text, filled }: { text: string; filled: number | undefined }): ReactNode {
  const selected = useAnalysis(tweetCount).answer?.rows[0]?.tweets;
  const share = filled !== undefined && selected ? filled / selected : 1;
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
  return (
    <div className={busy && answer ? "stale" : ""}>
      <Caption text={row ? plural(row.distinct, "different value") : ""} filled={row?.filled} />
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

function Distribution({ field, ready }: SummaryProps): ReactNode {
  const { facts } = useDataset();
  const selected = useAnalysis(tweetCount).answer?.rows[0]?.tweets;
  const { answer, busy, error } = useAnalysis(aggregateAnalysis, { by: [field.name], top: COMMONEST }, { ready });
  const pivot = answer && pivotOf(answer, answer.params, facts);
  const items = pivot?.groups.items.filter(({ value }) => value !== null) ?? [];
  const sizes = coarsened(items.map((_, place) => pivot!.totals[place]!.tweets));
  const missing = pivot?.totals[items.length]?.tweets ?? 0;
  const isolatedLabels = items.map(({ label }) => `\u2068${label}\u2069`);
  const ends = items.length > 0 ? [items[0]!, items.at(-1)!] : [];
  const span =
    field.kind === "time"
      ? [...new Set(ends.map(({ label }) => label))].join(" – ")
      : [...new Set(ends.map(({ label }, end) => label.split(/–| to /).at(end === 0 ? 0 : -1)))].join(" to ");
  const names = isolatedLabels.slice(0, NAMED).join(", ") + (items.length > NAMED ? ", …" : "");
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
      <Caption
        text={error ? error.message : isOrdered(field) ? span : names}
        filled={pivot && selected !== undefined && !busy ? selected - missing : undefined}
      />
    </div>
  );
}

export function FieldSummary(props: SummaryProps): ReactNode {
  return props.field.kind === "text" ? <TextSummary {...props} /> : <Distribution {...props} />;
}
