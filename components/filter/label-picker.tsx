import type { ReactNode } from "react";
import type { Field } from "@/lib/dataset/fields";
import { choiceOf, withChoice } from "@/lib/query/filter/choices";
import { Swatch } from "../charts/legend";
import { ChoiceRow } from "../ui/choice-row";
import { Popover } from "../ui/popover";
import { toggled } from "../ui/value-picker";
import { fieldLabel, useFields, valueLabel } from "../view/fields";
import { sumOf } from "../findings/findings";
import { labelColour } from "../view/labels";
import type { FilterProps } from "../view/url-state";
import { countChosen } from "./field-editor";

type LabelField = Extract<Field, { origin: "model" }>;

/** A ticked label goes in the `label` parameter, where those of different tasks are alternatives too. */
function LabelRow({ field, label, filter, onChange }: FilterProps & { field: LabelField; label: string }): ReactNode {
  const value = `${field.labelling.task}=${label}`;
  const choice = choiceOf(filter, field.name);
  const included = filter.label.includes(value) || choice.included.includes(label);
  const others = filter.label.filter((one) => one !== value);
  const cleared = {
    included: choice.included.filter((one) => one !== label),
    excluded: choice.excluded.filter((one) => one !== label),
  };
  return (
    <ChoiceRow
      label={valueLabel(field, label)}
      included={included}
      excluded={choice.excluded.includes(label)}
      onInclude={() =>
        onChange({ ...withChoice(filter, field.name, cleared), label: included ? others : [...others, value] })
      }
      onExclude={() =>
        onChange({ ...withChoice(filter, field.name, toggled(choice, "excluded", label)), label: others })
      }
    >
      <Swatch colour={labelColour(field.labelling, label)} />
      <bdi className="wrap-anywhere">{valueLabel(field, label)}</bdi>
    </ChoiceRow>
  );
}

/** The filter bar's choice among all the labels that models have given. */
export function LabelPicker(shared: FilterProps): ReactNode {
  const fields = useFields().filter((field) => field.origin === "model");
  if (fields.length === 0) return null;
  const count = shared.filter.label.length + sumOf(fields, (field) => countChosen({ field, ...shared }));
  return (
    <Popover label="Label" count={count}>
      <p className="px-2 pb-1.5 text-xs text-muted">
        Tweets with any of the ticked labels. To narrow them by a second label, click its bar or its tag in the reader.
      </p>
      <div className="max-h-80 overflow-y-auto">
        {fields.map((field) => (
          <fieldset key={field.name} className="mb-1.5">
            <legend className="px-2 py-1 text-xs font-semibold">{fieldLabel(field)}</legend>
            {field.labelling.labels.map((label) => (
              <LabelRow key={label} field={field} label={label} {...shared} />
            ))}
          </fieldset>
        ))}
      </div>
    </Popover>
  );
}
