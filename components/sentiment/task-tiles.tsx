import type { ReactNode } from "react";
import { type ToneRow, tone } from "@/lib/analyses/tone/tone";
import type { Labelling } from "@/lib/dataset/labellings";
import { SHORT_CAUTIONS } from "../labelling/model-text";
import { MIN_BASE_TWEETS } from "../findings/finding-rules";
import { formatCompact, formatShare, labelOf, taskName } from "../view/format";
import { labelColour } from "../view/labels";
import { useAnalysis } from "../view/use-analysis";
import { useCrisisMisfit } from "./task-fit";
import { headline } from "./tone-findings";

function Summary({ labelling, rows }: { labelling: Labelling; rows: readonly ToneRow[] }): ReactNode {
  const lead = headline(labelling, rows);
  if (!lead?.scored) return <span className="mt-1.5 text-xs text-muted">No tweet is scored.</span>;
  const { label, tweets, scored, scored_share } = lead;
  const parts = labelling.multiple ? [lead] : [lead, ...rows.filter((row) => row !== lead && row.label !== null)];
  return (
    <>
      <span className="mt-1 text-xl font-semibold tabular-nums">
        {scored < MIN_BASE_TWEETS ? tweets : formatShare(scored_share!)}{" "}
        <span className="text-xs font-normal whitespace-nowrap text-muted">of {formatCompact(scored)}</span>
      </span>
      <span className="mb-2 text-xs wrap-anywhere text-muted">
        {labelling.multiple && tweets === 0 ? "Any label" : labelOf("tone", label)}
      </span>
      <span className="mt-auto flex h-1.5 w-full overflow-hidden rounded-full bg-line">
        {parts.map((row) => (
          <span
            key={row.label}
            style={{ width: `${row.scored_share! * 100}%`, background: labelColour(labelling, row.label) }}
          />
        ))}
      </span>
    </>
  );
}

interface TileProps {
  labelling: Labelling;
  chosen: boolean;
  onChoose(): void;
}

function Tile({ labelling, chosen, onChoose }: TileProps): ReactNode {
  const { task, trained_on } = labelling;
  // The model gives every text a party, so a figure here would make any dataset look partisan.
  const isLeaning = trained_on !== null && task === "leaning";
  const { answer, busy } = useAnalysis(tone, { task }, { ready: !isLeaning });
  const crisis = useCrisisMisfit(labelling);
  const withheld = isLeaning
    ? "Which party the tweets read like"
    : crisis.reason && "These tweets do not seem to be about one";
  const loading = !isLeaning && (busy || crisis.busy);
  return (
    <button
      aria-pressed={chosen}
      aria-busy={loading}
      onClick={onChoose}
      className="panel flex min-h-26 min-w-0 flex-col px-3 py-2.5 text-left hover:bg-raised aria-pressed:border-accent aria-pressed:bg-wash"
    >
      <span className="text-[13px] font-semibold wrap-anywhere">
        {taskName(task)}{" "}
        {trained_on && (
          <span className="text-xs font-normal whitespace-nowrap text-caution">{SHORT_CAUTIONS.get(task)}</span>
        )}
      </span>
      <span className={`flex w-full flex-1 flex-col ${loading ? "stale" : ""}`}>
        {withheld ? (
          <span className="mt-1.5 text-xs text-muted">{withheld}</span>
        ) : (
          answer && crisis.reason !== undefined && <Summary labelling={labelling} rows={answer.rows} />
        )}
      </span>
    </button>
  );
}

/** A summary tile for each task. Selecting one shows its details below. */
export function TaskTiles({
  labellings,
  task,
  onChoose,
}: {
  labellings: readonly Labelling[];
  task: string;
  onChoose(task: string): void;
}): ReactNode {
  return (
    <div
      role="group"
      aria-label="Task"
      className="col-span-full grid grid-cols-[repeat(auto-fit,minmax(8.5rem,1fr))] gap-2"
    >
      {labellings.map((one) => (
        <Tile key={one.task} labelling={one} chosen={one.task === task} onChoose={() => onChoose(one.task)} />
      ))}
    </div>
  );
}
