import type { ReactNode } from "react";
import { Swatch } from "../charts/legend";
import { Popover } from "../ui/popover";
import { useDataset } from "../view/dataset-context";
import { labelOf, taskName } from "../view/format";
import { labelColour } from "../view/labels";

/** The filter bar's choice among all the labels that models have given. */
export function LabelPicker({
  chosen,
  onChange,
}: {
  chosen: readonly string[];
  onChange(values: string[]): void;
}): ReactNode {
  const { labellings } = useDataset().facts;
  if (labellings.length === 0) return null;
  const toggle = (value: string): void =>
    onChange(chosen.includes(value) ? chosen.filter((one) => one !== value) : [...chosen, value]);
  return (
    <Popover
      active={chosen.length > 0}
      label={<>Label {chosen.length > 0 && <span className="text-accent tabular-nums">{chosen.length}</span>}</>}
    >
      <p className="px-2 pb-1.5 text-xs text-muted">
        Tweets with any of the ticked labels. To narrow them by a second label, click its bar or its tag in the reader.
      </p>
      <div className="max-h-80 overflow-y-auto">
        {labellings.map((labelling) => (
          <fieldset key={labelling.task} className="mb-1.5">
            <legend className="px-2 py-1 text-xs font-semibold">{taskName(labelling.task)}</legend>
            {labelling.labels.map((label) => (
              <label key={label} className="menu-item hover:bg-raised">
                <input
                  type="checkbox"
                  checked={chosen.includes(`${labelling.task}=${label}`)}
                  onChange={() => toggle(`${labelling.task}=${label}`)}
                />
                <Swatch colour={labelColour(labelling, label)} />
                <bdi className="wrap-anywhere">{labelOf("tone", label)}</bdi>
              </label>
            ))}
          </fieldset>
        ))}
      </div>
    </Popover>
  );
}
