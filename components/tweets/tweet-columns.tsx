import type { ReactNode } from "react";
import { listOwnColumns } from "@/lib/analyses/reader/extra-columns";
import type { TweetRow } from "@/lib/analyses/reader/tweets-at";
import { fieldsOf } from "@/lib/dataset/fields";
import type { OwnValue } from "@/lib/dataset/own-values";
import { useDataset } from "../view/dataset-context";
import { isFeatured } from "../view/fields";
import { formatValue } from "../view/format";

/** Of more own columns than this, only those that look like the user's variables are shown. The panel has them all. */
const MAX_COLUMNS = 6;

/** A tweet's values in the files' own columns. */
export function TweetColumns({ tweet, zone }: { tweet: TweetRow; zone: string }): ReactNode {
  const { facts } = useDataset();
  const all = listOwnColumns(facts);
  const featured = fieldsOf(facts).flatMap((field) => (field.origin === "file" && isFeatured(field) ? field.key : []));
  const columns = all.filter(({ key }) => all.length <= MAX_COLUMNS || featured.includes(key)).slice(0, MAX_COLUMNS);
  const filled = columns.flatMap(({ name, label, type }) => {
    const value = (tweet as Record<string, unknown>)[name] as OwnValue | null | undefined;
    if (value === null || value === undefined) return [];
    return { name, label, text: typeof value === "number" ? String(value) : formatValue(type, value, zone) };
  });
  if (filled.length === 0) return null;

  return (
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
}
