import { type ReactNode, useRef, useState } from "react";
import { columnTypeByName } from "@/lib/analyses/field-params";
import { type Suggestion, suggestions } from "@/lib/analyses/reader/suggestions";
import type { Choice } from "@/lib/query/filter/choices";
import { NO_FILTER } from "@/lib/query/filter/filter";
import { INFERRED_NAMES } from "@/lib/tweet/inferred";
import { useField, valueLabel } from "../view/fields";
import { formatCompact, labelOf } from "../view/format";
import { CLEARED } from "../view/url-state";
import { useAnalysis } from "../view/use-analysis";
import { ChoiceRow } from "./choice-row";
import { Popover } from "./popover";

const SHOWN = 30;
/** Fields whose values are shown under other names. All their values are fetched, and sifted by those names. */
const RENAMED = ["category", "language", "country", "type", "group", ...INFERRED_NAMES];
/** Fields whose values match in any case. */
const CASELESS = ["author", "mention", "toward", "hashtag"];

/** The values of a field, in the whole dataset, that fit what was typed. */
export function useSuggestions(
  field: string,
  typed: string,
  top = SHOWN,
  ready = true,
): { found: Suggestion[]; busy: boolean } {
  const renamed = RENAMED.includes(field);
  const params = renamed ? { field, top: 1000 } : { field, typed, top };
  const { answer, busy } = useAnalysis(suggestions, params, { filter: { ...CLEARED, tz: NO_FILTER.tz }, ready });
  const fits = ({ value }: Suggestion): boolean =>
    `${labelOf(columnTypeByName(field), value)} ${value}`.toLowerCase().includes(typed.trim().toLowerCase());
  return { found: (answer?.rows ?? []).filter((row) => !renamed || fits(row)), busy };
}

/** The choice with a value added to one side and taken from the other, or taken out if it was on that side. */
export function toggled(choice: Choice, side: keyof Choice, value: string, same = Object.is): Choice {
  const without = (values: readonly string[]): string[] => values.filter((one) => !same(one, value));
  const rest = { included: without(choice.included), excluded: without(choice.excluded) };
  return rest[side].length < choice[side].length ? rest : { ...rest, [side]: [...rest[side], value] };
}

interface ValueListProps {
  field: string;
  label: string;
  choice: Choice;
  /** For a filter: values can be excluded, and the tweets with no value can be chosen. */
  filters?: boolean;
  onChange(choice: Choice): void;
}

/** A searchable list of a field's values, with a checkbox for each. */
export function ValueList({ field: name, label, choice, filters, onChange }: ValueListProps): ReactNode {
  const [typed, setTyped] = useState("");
  const list = useRef<HTMLDivElement>(null);
  const field = useField(name);
  const { found, busy } = useSuggestions(name, typed);
  const same = (a: string, b: string): boolean =>
    CASELESS.includes(name) ? a.toLowerCase() === b.toLowerCase() : a === b;
  const has = (values: readonly string[], value: string): boolean => values.some((one) => same(one, value));
  const toggle = (side: keyof Choice, value: string): void => onChange(toggled(choice, side, value, same));
  const chosen = [...choice.included, ...choice.excluded];
  const offersNone = filters && !typed.trim() && name !== "type" && found.length > 0;
  const listed = [...found.map(({ value }) => value), ...(offersNone ? [""] : [])];
  const unlisted = typed || busy ? [] : [...new Set(chosen)].filter((one) => !has(listed, one));
  const plain = (value: string): { value: string; name: null; tweets: null } => ({ value, name: null, tweets: null });

  return (
    <>
      <input
        type="search"
        className="field w-full"
        aria-label={`Find: ${label}`}
        placeholder="Type to search"
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
        onKeyDown={(event) => {
          if (event.key === "Enter" && !busy && found[0]) toggle("included", found[0].value);
          if (event.key === "ArrowDown") list.current!.querySelector("input")?.focus();
        }}
      />
      <div ref={list} role="group" aria-label={label} aria-busy={busy} className="mt-1.5 max-h-72 overflow-y-auto">
        {[...unlisted.map(plain), ...found, ...(offersNone ? [plain("")] : [])].map(({ value, name, tweets }) => {
          const shown = field ? valueLabel(field, value) : value;
          return (
            <ChoiceRow
              key={value}
              label={shown}
              included={has(choice.included, value)}
              excluded={has(choice.excluded, value)}
              onInclude={() => toggle("included", value)}
              onExclude={filters ? () => toggle("excluded", value) : undefined}
            >
              <span className={`min-w-0 flex-1 wrap-anywhere ${value === "" ? "text-muted" : ""}`}>
                <bdi>{shown}</bdi> {name && name !== value && <bdi className="text-muted">{name}</bdi>}
              </span>
              {tweets !== null && <span className="text-xs text-muted tabular-nums">{formatCompact(tweets)}</span>}
            </ChoiceRow>
          );
        })}
        {found.length === 0 && (
          <p className="px-2 py-3 text-muted">{busy ? "Searching…" : "No matches in this dataset."}</p>
        )}
      </div>
      {chosen.length > 0 && (
        <button className="link mt-1 px-2 py-1 text-[13px]" onClick={() => onChange({ included: [], excluded: [] })}>
          Reset
        </button>
      )}
    </>
  );
}

interface PickerProps {
  field: string;
  label: string;
  chosen: readonly string[];
  onChange(values: string[]): void;
}

/** A card's control: a button that opens the list, to choose series or classes from. */
export function ValuePicker({ field, label, chosen, onChange }: PickerProps): ReactNode {
  return (
    <Popover label={label} count={chosen.length}>
      <ValueList
        field={field}
        label={label}
        choice={{ included: [...chosen], excluded: [] }}
        onChange={({ included }) => onChange(included)}
      />
    </Popover>
  );
}
