import type { ReactNode } from "react";
import { type TweetRow, labelColumn } from "@/lib/analyses/reader/tweets-at";
import { type Filter, treeOf } from "@/lib/query/filter/filter";
import { fieldsIn } from "@/lib/query/filter/tree";
import { useDataset } from "../view/dataset-context";
import { labelOf, taskName } from "../view/format";
import { pickLabel } from "../view/labels";
import { changeFilter } from "../view/url-state";

/** A tweet's labels as one quiet line: those of the tasks that the filter uses, or `all`. */
export function TweetLabels({ tweet, filter, all }: { tweet: TweetRow; filter: Filter; all: boolean }): ReactNode {
  const { labellings } = useDataset().facts;
  const filtered = labellings.length > 0 ? fieldsIn(treeOf(filter)) : [];
  const shown = labellings.filter(
    ({ task }) =>
      (all || filtered.includes(task) || filtered.includes(labelColumn(task))) && tweet[labelColumn(task)]?.length,
  );
  if (shown.length === 0) return null;
  return (
    <div
      role="group"
      aria-label="A model’s labels"
      className="flex flex-wrap items-center gap-x-3.5 text-xs text-muted"
    >
      {shown.map((labelling) => (
        <span
          key={labelling.task}
          title={`Predicted by ${labelling.model}`}
          className="inline-flex flex-wrap items-center gap-x-1.5"
        >
          {taskName(labelling.task)}:
          {tweet[labelColumn(labelling.task)]!.map((label) => (
            <button
              key={label}
              className="min-h-6 min-w-6 text-left wrap-anywhere underline decoration-dotted underline-offset-2 hover:text-ink"
              onClick={() => changeFilter(pickLabel(filter, labelling, label))}
            >
              <bdi>{labelOf("tone", label)}</bdi>
            </button>
          ))}
        </span>
      ))}
    </div>
  );
}
