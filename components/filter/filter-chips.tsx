import type { ReactNode } from "react";
import { Chip } from "../ui/chip";
import { useDataset } from "../view/dataset-context";
import type { FilterProps } from "../view/url-state";
import { partsOf } from "./filter-parts";

export function FilterChips({ filter, onChange }: FilterProps): ReactNode {
  return partsOf(filter, useDataset().facts).map(({ kind, label, excluded, without, inverted }, at) => (
    <Chip
      key={at}
      kind={kind}
      label={label}
      excluded={excluded}
      onInvert={inverted && (() => onChange(inverted))}
      onRemove={() => onChange(without)}
    />
  ));
}
