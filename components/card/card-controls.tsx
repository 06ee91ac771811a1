"use client";

// Controls shared by several cards. Each one edits one of the card's parameters.
import Link from "next/link";
import type { ReactNode } from "react";
import { UNITS, type Unit } from "@/lib/query/periods";
import { Select } from "../ui/controls";
import { ValuePicker } from "../ui/value-picker";
import { useDataset } from "../view/dataset-context";
import { humanise } from "../view/format";
import { useHref } from "../view/url-state";

type With<Params> = {
  card: { params: Params; set(change: Partial<Params>): void; answer?: { rows: readonly unknown[] } };
};

const hasNoRows = ({ answer }: With<unknown>["card"]): boolean => answer?.rows.length === 0;

export function TopSelect({
  card,
  sizes = [5, 10, 15, 20, 30, 50, 100],
}: With<{ top: number }> & { sizes?: number[] }): ReactNode {
  if (hasNoRows(card)) return null;
  return (
    <Select
      label="Top"
      value={card.params.top}
      options={sizes.map((size) => [size, String(size)])}
      onChange={(top) => card.set({ top })}
    />
  );
}

export function UnitSelect({ card }: With<{ unit?: Unit }>): ReactNode {
  const options = [[undefined, "Automatic"] as const, ...UNITS.map((unit) => [unit, humanise(unit)] as const)];
  return (
    <Select<Unit | undefined>
      label="Unit"
      value={card.params.unit}
      options={options}
      onChange={(unit) => card.set({ unit })}
    />
  );
}

export function SmoothSelect({ card }: With<{ smooth: number }>): ReactNode {
  const options = [1, 3, 5, 7, 14, 24, 28].map((size) => [size, size === 1 ? "None" : `${size} periods`] as const);
  return (
    <Select label="Average" value={card.params.smooth} options={options} onChange={(smooth) => card.set({ smooth })} />
  );
}

export function BreakdownPicker({ card }: With<{ breakdown: string[] }>): ReactNode {
  if (useDataset().facts.categories.length === 0 || hasNoRows(card)) return null;
  return (
    <ValuePicker
      field="category"
      label="Break down by category"
      chosen={card.params.breakdown}
      onChange={(breakdown) => card.set({ breakdown })}
    />
  );
}

/** Links a short ranking on the Overview to the page with the full version. */
export function MoreLink({ route, children }: { route: string; children: string }): ReactNode {
  return (
    <Link prefetch={false} className="link" href={useHref()(route)}>
      {children} →
    </Link>
  );
}
