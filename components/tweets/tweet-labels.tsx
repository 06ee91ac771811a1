import type { ReactNode } from "react";
import type { Filter } from "@/lib/query/filter/filter";
import { type TweetRow, labelColumn } from "@/lib/analyses/reader/tweets-at";
import { useDataset } from "../view/dataset-context";
import { labelOf, taskName } from "../view/format";
import { labelColour, pickLabel } from "../view/labels";
import { changeFilter } from "../view/url-state";

/** The negative labels of yes-or-no tasks, which are not worth showing. */
const HIDDEN_LABELS = ["non_irony", "not-offensive"];
/** Tasks that are irrelevant to most tweets. They are shown only while the filter uses them. */
const SPECIALISED_TASKS = ["leaning", "crisis"];

export function TweetLabels({ tweet, filter }: { tweet: TweetRow; filter: Filter }): ReactNode {
  const { labellings, categoryFrom } = useDataset().facts;
  const isFiltered = (task: string): boolean => filter.label.some((value) => value.includes(`${task}=`));
  const tags = labellings
    .filter(
      ({ task, multiple }) =>
        (multiple || task !== categoryFrom) && (!SPECIALISED_TASKS.includes(task) || isFiltered(task)),
    )
    .flatMap((labelling) => (tweet[labelColumn(labelling.task)] ?? []).map((label) => ({ labelling, label })))
    .filter(({ label }) => !HIDDEN_LABELS.includes(label));
  return (
    tags.length > 0 && (
      <span role="group" aria-label="A model’s labels" className="flex flex-wrap gap-1">
        {tags.map(({ labelling, label }) => (
          <button
            key={`${labelling.task} ${label}`}
            title={`${taskName(labelling.task)}, as predicted by ${labelling.model}`}
            className="inline-flex min-h-6 items-center gap-1.5 rounded-full border px-2 text-left wrap-anywhere hover:bg-raised"
            onClick={() => changeFilter(pickLabel(filter, labelling, label))}
          >
            <span className="size-1.5 shrink-0 rounded-full" style={{ background: labelColour(labelling, label) }} />
            <bdi>{labelOf("tone", label)}</bdi>
          </button>
        ))}
      </span>
    )
  );
}
