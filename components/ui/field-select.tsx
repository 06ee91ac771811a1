import type { ReactNode } from "react";
import type { Field } from "@/lib/dataset/fields";
import { fieldLabel, inSections } from "../view/fields";
import { Select } from "./controls";

interface FieldSelectProps {
  label: string;
  fields: readonly Field[];
  value: string | undefined;
  /** Options that are not fields, which come first. */
  others?: readonly (readonly [value: string | undefined, label: string])[];
  onChange(name: string | undefined): void;
}

/** A choice of one field, under the headings that the Explore page lists them by. */
export function FieldSelect({ fields, others = [], ...props }: FieldSelectProps): ReactNode {
  const options = inSections(fields).flatMap(([heading, own]) =>
    own.map((field) => [field.name, fieldLabel(field), heading] as const),
  );
  return <Select<string | undefined> {...props} options={[...others, ...options]} />;
}
