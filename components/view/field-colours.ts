import { columnTypeOf } from "@/lib/analyses/field-params";
import type { Field } from "@/lib/dataset/fields";
import { useSuggestions } from "../ui/value-picker";
import { SERIES_COLOURS, useColours } from "./colours";
import { labelColour } from "./labels";

/**
 * Colours for the values of any field. An own column with few values takes them from the values' order in the whole
 * dataset, so that they stay the same under every filter.
 */
export function useFieldColours(field: Field | undefined): (value: string | null, place: number) => string {
  const colourOf = useColours();
  const isOwn = field?.origin === "file" && (field.kind === "category" || field.kind === "list");
  const { found } = useSuggestions(field?.name ?? "", "", SERIES_COLOURS + 1, isOwn);
  return (value, place) => {
    if (field?.origin === "model") return labelColour(field.labelling, value);
    const fixed = isOwn && found.length <= SERIES_COLOURS ? found.findIndex((one) => one.value === value) : -1;
    return colourOf(field ? columnTypeOf(field) : "text", value, fixed < 0 ? place : fixed);
  };
}
