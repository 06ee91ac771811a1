// The control that filters by one field, as suits its kind.
import type { ReactNode } from "react";
import { columns } from "@/lib/analyses/explore/columns";
import type { Field } from "@/lib/dataset/fields";
import { type Range, choiceOf, entriesOn, replaceEntries, withChoice, withRange } from "@/lib/query/filter/choices";
import { boundSpan } from "@/lib/query/filter/time-bounds";
import { ChoiceRow } from "../ui/choice-row";
import { Checkbox } from "../ui/controls";
import { ValueList, toggled } from "../ui/value-picker";
import { fieldLabel, valueLabel } from "../view/fields";
import { formatNumber } from "../view/format";
import { CLEARED, type FilterProps } from "../view/url-state";
import { useAnalysis } from "../view/use-analysis";

type EditorProps = FilterProps & { field: Field };

/** Checkboxes for a few fixed values. */
function FixedValues({ field, filter, onChange, values }: EditorProps & { values: string[] }): ReactNode {
  const choice = choiceOf(filter, field.name);
  const toggle = (side: "included" | "excluded", value: string): void =>
    onChange(withChoice(filter, field.name, toggled(choice, side, value)));
  return values.map((value) => (
    <ChoiceRow
      key={value}
      label={valueLabel(field, value)}
      included={choice.included.includes(value)}
      excluded={choice.excluded.includes(value)}
      onInclude={() => toggle("included", value)}
      onExclude={() => toggle("excluded", value)}
    >
      <span className={value === "" ? "text-muted" : ""}>{valueLabel(field, value)}</span>
    </ChoiceRow>
  ));
}

interface InputProps {
  label: string;
  type: "number" | "date" | "text";
  value: string;
  onCommit(value: string): void;
}

/** Takes effect on Enter or on leaving the field. A date also does once it is whole. */
function CommittedInput({ label, type, value, onCommit }: InputProps): ReactNode {
  const commit = (input: HTMLInputElement): void => {
    if (input.value !== value && input.reportValidity()) onCommit(input.value);
  };
  return (
    <label className="grid min-w-0 gap-1 text-xs text-muted">
      {label}
      <input
        type={type}
        step={type === "number" ? "any" : undefined}
        className="field"
        defaultValue={value}
        onChange={({ target }) => type === "date" && boundSpan(target.value, "UTC") && commit(target)}
        onBlur={({ target }) => commit(target)}
        onKeyDown={({ key, currentTarget }) => key === "Enter" && commit(currentTarget)}
      />
    </label>
  );
}

function RangeEditor({ field, filter, onChange }: EditorProps): ReactNode {
  const { range = {}, excluded = false } = entriesOn(filter, "range", field.name)[0] ?? {};
  const { lower, upper }: Range = range;
  const isTime = field.kind === "time";
  const spread = useAnalysis(columns, { field: [field.name] }, { filter: CLEARED, ready: !isTime }).answer?.rows[0];
  const set = (change: Range): void => onChange(withRange(filter, field.name, { ...range, ...change }, excluded));
  const names = isTime
    ? { ">": "After", ">=": "From", "<": "Before", "<=": "To" }
    : { ">": "Over", ">=": "At least", "<": "Under", "<=": "At most" };
  const input = (op: keyof typeof names, value: string, onCommit: (value: string) => void): ReactNode => (
    <CommittedInput
      label={names[op]}
      type={isTime ? "date" : "number"}
      value={isTime ? value.slice(0, 10) : value}
      onCommit={onCommit}
    />
  );
  const lowerOp = lower?.op ?? ">=";
  const upperOp = upper?.op ?? "<=";
  return (
    <div className="grid grid-cols-2 gap-x-3 gap-y-1 px-2 pt-1">
      {input(lowerOp, lower?.value ?? "", (value) => set({ lower: value ? { op: lowerOp, value } : undefined }))}
      {input(upperOp, upper?.value ?? "", (value) => set({ upper: value ? { op: upperOp, value } : undefined }))}
      <div className="col-span-2">
        {!isTime && (
          <p className="min-h-5 pt-1 text-xs text-muted">
            {typeof spread?.min === "number" &&
              `The dataset runs from ${formatNumber(spread.min)} to ${formatNumber(spread.max!)}.`}
          </p>
        )}
        <Checkbox
          label="Exclude this range"
          checked={excluded}
          disabled={!lower && !upper}
          onChange={(checked) => onChange(withRange(filter, field.name, range, checked))}
        />
      </div>
    </div>
  );
}

function ContainsEditor({ field, filter, onChange }: EditorProps): ReactNode {
  const { text = "", excluded = false } = entriesOn(filter, "contains", field.name)[0] ?? {};
  const set = (change: { text?: string; excluded?: boolean }): void => {
    const entry = { kind: "contains", field: field.name, text, excluded, ...change } as const;
    onChange(replaceEntries(filter, "contains", field.name, entry.text ? [entry] : []));
  };
  return (
    <div className="grid gap-1 px-2 pt-1">
      <CommittedInput
        label="Contains, in any case"
        type="text"
        value={text}
        onCommit={(typed) => set({ text: typed })}
      />
      <Checkbox
        label="Exclude these tweets"
        checked={excluded}
        disabled={!text}
        onChange={(checked) => set({ excluded: checked })}
      />
    </div>
  );
}

export function FieldEditor(props: EditorProps): ReactNode {
  const { field, filter, onChange } = props;
  if (field.kind === "category" || field.kind === "list")
    return (
      <ValueList
        filters
        field={field.name}
        label={fieldLabel(field)}
        choice={choiceOf(filter, field.name)}
        onChange={(choice) => onChange(withChoice(filter, field.name, choice))}
      />
    );
  return (
    <div role="group" aria-label={fieldLabel(field)}>
      {field.kind === "text" ? <ContainsEditor {...props} /> : field.kind !== "flag" && <RangeEditor {...props} />}
      <FixedValues {...props} values={field.kind === "flag" ? ["true", "false", ""] : [""]} />
    </div>
  );
}

/** How many values, ranges and texts a filter has chosen for a field. */
export function countChosen({ filter, field: { name } }: Pick<EditorProps, "filter" | "field">): number {
  const { included, excluded } = choiceOf(filter, name);
  return (
    included.length +
    excluded.length +
    entriesOn(filter, "range", name).length +
    entriesOn(filter, "contains", name).length
  );
}
