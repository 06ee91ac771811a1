import type { ReactNode } from "react";
import { Select } from "../ui/controls";

const CHOICES = [1, 0.9, 0.8, 0.7, 0.6, 0.5];

export function SimilaritySelect({ value, onChange }: { value: number; onChange(value: number): void }): ReactNode {
  const values = CHOICES.includes(value) ? CHOICES : [...CHOICES, value];
  return (
    <Select
      label="Words in common"
      value={value}
      options={values.map((one) => [one, one === 1 ? "All" : `At least ${+(one * 100).toFixed(1)}%`])}
      onChange={onChange}
    />
  );
}
