import type { ReactNode } from "react";
import { listOwnColumns } from "@/lib/analyses/reader/extra-columns";
import type { TweetRow } from "@/lib/analyses/reader/tweets-at";
import type { OwnValue } from "@/lib/dataset/own-values";
import { useDataset } from "../view/dataset-context";
import { formatValue, plural } from "../view/format";

/** A dataset with more own columns than this has them folded away. */
const MAX_UNFOLDED = 6;

/** A tweet's values in the files' own columns. */
export function TweetColumns({ tweet, zone }: { tweet: TweetRow; zone: string }): ReactNode {
  const columns = listOwnColumns(useDataset().facts);
  const filled = columns.flatMap(({ name, label, type }) => {
    const value = (tweet as Record<string, unknown>)[name] as OwnValue | null | undefined;
    if (value === null || value === undefined) return [];
    return { name, label, text: typeof value === "number" ? String(value) : formatValue(type, value, zone) };
  });
  if (filled.length === 0) return null;

  const list = (
    <dl className="flex flex-wrap gap-x-3.5 gap-y-1 text-xs">
      {filled.map(({ name, label, text }) => (
        <div key={name} className="flex max-w-full min-w-0 gap-1">
          <dt dir="auto" className="max-w-48 shrink-0 truncate text-muted" title={label}>
            {label}
          </dt>
          <dd dir="auto" className="line-clamp-3 wrap-anywhere">
            {text}
          </dd>
        </div>
      ))}
    </dl>
  );
  if (columns.length <= MAX_UNFOLDED) return list;
  return (
    <details>
      <summary className="min-h-6 text-xs leading-6 text-muted">{plural(filled.length, "more column")}</summary>
      {list}
    </details>
  );
}
