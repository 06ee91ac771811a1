import type { ReactNode } from "react";
import type { Filter } from "@/lib/query/filter/filter";
import { type TweetRow, labelColumn } from "@/lib/analyses/reader/tweets-at";
import { useDataset } from "../view/dataset-context";
import { labelOf, taskName } from "../view/format";
import { labelColour, pickLabel } from "../view/labels";
import { changeFilter } from "../view/url-state";

/** Labels that say only that there is nothing to say. */
const PLAIN = ["non_irony", "not-offensive"];
/** Tasks that mean little for most tweets, and are shown only while the filter asks about them. */
const SPECIAL = ["leaning", "crisis"];

export function TweetLabels({ tweet, filter }: { tweet: TweetRow; filter: Filter }): ReactNode {
  const { labellings, categoryFrom } = useDataset().facts;
  const asked = (task: string): boolean => filter.label.some((value) => value.includes(`${task}=`));
  const tags = labellings
    .filter(({ task, multiple }) => (multiple || task !== categoryFrom) && (!SPECIAL.includes(task) || asked(task)))
    .flatMap((labelling) => (tweet[labelColumn(labelling.task)] ?? []).map((label) => ({ labelling, label })))
    .filter(({ label }) => !PLAIN.includes(label));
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
