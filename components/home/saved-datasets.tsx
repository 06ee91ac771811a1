import { Pencil, Trash2 } from "lucide-react";
import Link from "next/link";
import { type ReactNode, useState } from "react";
import type { DatasetEntry } from "@/lib/browser/storage/store";
import { DeleteDialog, RenameDialog } from "../datasets/entry-dialogs";
import { placeOf } from "../datasets/place";
import { overviewOf, useDatasets } from "../datasets/use-datasets";
import { formatBytes, formatDay, plural } from "../view/format";

function SavedDataset({ entry }: { entry: DatasetEntry }): ReactNode {
  const [dialog, setDialog] = useState<"rename" | "delete" | null>(null);
  const { Icon } = placeOf(entry);
  const imported = formatDay(entry.created, Intl.DateTimeFormat().resolvedOptions().timeZone);
  return (
    <li className="flex items-center gap-1 pr-2">
      <Link href={overviewOf(entry)} className="group flex min-w-0 flex-1 items-center gap-3 px-4 py-3">
        <Icon size={18} className="shrink-0 text-muted" aria-hidden />
        <span className="min-w-0">
          <bdi className="font-medium wrap-anywhere group-hover:text-accent">{entry.name}</bdi>
          <span className="block text-[13px] text-muted">
            {entry.recovered
              ? "Recovered without its name"
              : plural(entry.tweets, entry.invented ? "invented tweet" : "tweet")}
            {!entry.place && ` · ${formatBytes(entry.bytes)} · imported ${imported}`}
          </span>
        </span>
      </Link>
      {!entry.place && (
        <>
          <button
            className="icon-button"
            aria-label={`Rename ${entry.name}`}
            title="Rename"
            onClick={() => setDialog("rename")}
          >
            <Pencil size={15} />
          </button>
          <button
            className="icon-button"
            aria-label={`Delete ${entry.name}`}
            title="Delete"
            onClick={() => setDialog("delete")}
          >
            <Trash2 size={15} />
          </button>
        </>
      )}
      {dialog === "rename" && <RenameDialog entry={entry} onClose={() => setDialog(null)} />}
      {dialog === "delete" && <DeleteDialog entry={entry} onClose={() => setDialog(null)} />}
    </li>
  );
}

export function SavedDatasets(): ReactNode {
  const { data: entries = [] } = useDatasets();
  return [...new Set(entries.map(({ place }) => place))].map((place) => {
    const own = entries.filter((entry) => entry.place === place);
    const title = place ? placeOf(own[0]!).name : "Saved in this browser";
    return (
      <section key={title} aria-label={title}>
        <h2 className="mb-2 font-semibold">{title}</h2>
        <ul className="panel divide-y">
          {own.map((entry) => (
            <SavedDataset key={entry.id} entry={entry} />
          ))}
        </ul>
      </section>
    );
  });
}
