import type { ReactNode } from "react";
import type { Field } from "@/lib/dataset/fields";
import { Popover } from "../ui/popover";
import { fieldLabel, isFeatured, useFields } from "../view/fields";
import { sumOf } from "../findings/findings";
import type { FilterProps } from "../view/url-state";
import { FieldEditor, countChosen } from "./field-editor";
import { FieldMenu } from "./field-menu";
import { LabelPicker } from "./label-picker";

/** The fields that are filtered by most often, in that order. */
const USUAL = ["saved_search", "category", "author", "hashtag", "language", "country", "type", "group"];
/** This many of the files' own columns come before them. */
const MAX_OWN = 2;
/** With more buttons, the bar would not fit on one line at 1440 pixels. */
const MAX_IN_BAR = 5;
/** The search box and the dates filter by these. */
const ELSEWHERE = ["text", "time"];

/** Those of `fields` that a user is most likely to filter by, likeliest first. */
export function usualFields(fields: readonly Field[]): Field[] {
  const own = fields
    .filter(isFeatured)
    .toSorted((a, b) => Number(b.kind === "category") - Number(a.kind === "category"));
  return [...own.slice(0, MAX_OWN), ...USUAL.flatMap((name) => fields.filter((field) => field.name === name))];
}

/** A button for each of the first few usual fields, and one for all the others. */
export function FilterPickers(shared: FilterProps): ReactNode {
  const fields = useFields();
  const usual = usualFields(fields);
  const inBar = usual.slice(0, MAX_IN_BAR);
  const others = fields.filter(
    (field) => !inBar.includes(field) && field.origin !== "model" && !ELSEWHERE.includes(field.name),
  );
  return (
    <>
      {inBar.map((field) => (
        <Popover
          key={field.name}
          label={<bdi className="max-w-28 truncate">{fieldLabel(field)}</bdi>}
          count={countChosen({ field, ...shared })}
        >
          <FieldEditor field={field} {...shared} />
        </Popover>
      ))}
      <LabelPicker {...shared} />
      <Popover label="Other fields" count={sumOf(others, (field) => countChosen({ field, ...shared }))}>
        <FieldMenu fields={others} first={usual.slice(MAX_IN_BAR)} {...shared} />
      </Popover>
    </>
  );
}
