import type { ReactNode } from "react";
import { tone } from "@/lib/analyses/tone/tone";
import type { Labelling } from "@/lib/dataset/labellings";
import { formatShare, labelOf, taskName } from "../view/format";
import { labelColour } from "../view/labels";
import { useAnalysis } from "../view/use-analysis";
import { headline } from "./tone-card";

const CAVEATS = new Map(
  Object.entries({ emotion: "weak", irony: "weak", leaning: "US politics", crisis: "disasters" }),
);

interface TileProps {
  labelling: Labelling;
  chosen: boolean;
  onChoose(): void;
}

function Tile({ labelling, chosen, onChoose }: TileProps): ReactNode {
  const { answer, busy } = useAnalysis(tone, { task: labelling.task });
  const lead = answer && headline(labelling, answer.rows);
  const share = lead?.scored_share ?? null;
  const parts = labelling.multiple ? [lead] : [lead, ...(answer?.rows.filter((row) => row !== lead) ?? [])];
  // The model assigns a party to every text, so showing this figure by default would make any dataset look partisan.
  const withheld = labelling.trained_on && labelling.task === "leaning" && !chosen;
  return (
    <button
      aria-pressed={chosen}
      aria-busy={busy}
      onClick={onChoose}
      className="panel flex min-w-0 flex-col px-3 py-2.5 text-left hover:bg-raised aria-pressed:border-accent aria-pressed:bg-wash"
    >
      <span className="text-[13px] font-semibold wrap-anywhere">
        {taskName(labelling.task)}{" "}
        {labelling.trained_on && CAVEATS.has(labelling.task) && (
          <span className="text-xs font-normal text-caution">{CAVEATS.get(labelling.task)}</span>
        )}
      </span>
      {withheld ? (
        <span className="mt-1.5 text-xs text-muted">Only for tweets about US politics.</span>
      ) : (
        <>
          <span className={`mt-1 text-xl font-semibold tabular-nums ${busy ? "stale" : ""}`}>
            {share === null ? "–" : formatShare(share)}
          </span>
          <span className="mb-2 min-h-4 text-xs wrap-anywhere text-muted">
            {answer &&
              (share === null
                ? "None scored"
                : labelling.multiple && share === 0
                  ? "Any label"
                  : labelOf("tone", lead!.label))}
          </span>
          <span className="mt-auto flex h-1.5 w-full overflow-hidden rounded-full bg-line">
            {parts.map(
              (row) =>
                row?.label && (
                  <span
                    key={row.label}
                    style={{
                      width: `${(row.scored_share ?? 0) * 100}%`,
                      background: labelColour(labelling, row.label),
                    }}
                  />
                ),
            )}
          </span>
        </>
      )}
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
      className="col-span-full grid grid-cols-[repeat(auto-fit,minmax(6.5rem,1fr))] gap-2"
    >
      {labellings.map((one) => (
        <Tile key={one.task} labelling={one} chosen={one.task === task} onChoose={() => onChoose(one.task)} />
      ))}
    </div>
  );
}
