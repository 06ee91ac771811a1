import { type ReactNode, useState } from "react";
import { NO_FILTER } from "@/lib/query/filter/filter";
import { type SuggestedField, type Suggestion, suggestions } from "@/lib/analyses/reader/suggestions";
import { formatCompact, labelOf } from "../view/format";
import { CLEARED } from "../view/url-state";
import { useAnalysis } from "../view/use-analysis";
import { Popover } from "./popover";

const SHOWN = 30;
/** Fields with too many values to fetch them all and sift by their shown names. */
const LARGE: SuggestedField[] = ["author", "mention", "hashtag", "source"];

const shownAs = (field: SuggestedField, value: string): string =>
  labelOf(field === "mention" ? "account" : field, value);

/** The values of a field, in the whole dataset, that fit what was typed. */
export function useSuggestions(
  field: SuggestedField,
  typed: string,
  top = SHOWN,
  ready = true,
): { found: Suggestion[]; busy: boolean } {
  const large = LARGE.includes(field);
  const params = large ? { field, typed, top } : { field, top: 1000 };
  const { answer, busy } = useAnalysis(suggestions, params, { filter: { ...CLEARED, tz: NO_FILTER.tz }, ready });
  const fits = ({ value }: Suggestion): boolean =>
    `${shownAs(field, value)} ${value}`.toLowerCase().includes(typed.trim().toLowerCase());
  return { found: (answer?.rows ?? []).filter((row) => large || fits(row)), busy };
}

interface PickerProps {
  field: SuggestedField;
  label: string;
  chosen: readonly string[];
  onChange(values: string[]): void;
}

function Choices({ field, label, chosen, onChange }: PickerProps): ReactNode {
  const [typed, setTyped] = useState("");
  const { found, busy } = useSuggestions(field, typed);
  const same = (a: string, b: string): boolean =>
    LARGE.includes(field) ? a.toLowerCase() === b.toLowerCase() : a === b;
  const isChosen = (value: string): boolean => chosen.some((one) => same(one, value));
  const toggle = (value: string): void =>
    onChange(isChosen(value) ? chosen.filter((one) => !same(one, value)) : [...chosen, value]);
  const unlisted = typed || busy ? [] : chosen.filter((one) => !found.some(({ value }) => same(one, value)));

  return (
    <>
      <input
        type="search"
        className="field w-full"
        aria-label={`Find: ${label}`}
        placeholder="Type to search"
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
        onKeyDown={({ key }) => key === "Enter" && !busy && found[0] && toggle(found[0].value)}
      />
      <div role="group" aria-label={label} aria-busy={busy} className="mt-1.5 max-h-72 overflow-y-auto">
        {[...unlisted.map((value) => ({ value, name: null, tweets: null })), ...found].map(
          ({ value, name, tweets }) => (
            <label
              key={value}
              className="flex cursor-pointer items-center gap-2 rounded-md px-2 py-1.5 text-[13px] hover:bg-raised"
            >
              <input type="checkbox" checked={isChosen(value)} onChange={() => toggle(value)} />
              <span className="min-w-0 flex-1 wrap-anywhere">
                <bdi>{shownAs(field, value)}</bdi> {name && name !== value && <bdi className="text-muted">{name}</bdi>}
              </span>
              {tweets !== null && <span className="text-xs text-muted tabular-nums">{formatCompact(tweets)}</span>}
            </label>
          ),
        )}
        {found.length === 0 && (
          <p className="px-2 py-3 text-muted">{busy ? "Searching…" : "No matches in this dataset."}</p>
        )}
      </div>
      {chosen.length > 0 && (
        <button className="link mt-1 px-2 py-1 text-[13px]" onClick={() => onChange([])}>
          Reset
        </button>
      )}
    </>
  );
}

/** A button that opens a searchable list of a field's values, with a checkbox for each. */
export function ValuePicker(props: PickerProps): ReactNode {
  const { label, chosen } = props;
  const count = chosen.length > 0 && <span className="text-accent tabular-nums">{chosen.length}</span>;
  return (
    <Popover
      active={chosen.length > 0}
      label={
        <>
          {label} {count}
        </>
      }
    >
      <Choices {...props} />
    </Popover>
  );
}
