import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { type DatasetEntry, updateEntry } from "@/lib/browser/storage/store";
import { useRefreshDatasets } from "../datasets/use-datasets";
import { Notice } from "../ui/notice";

/** The name of a dataset that has just been imported. It is saved as it is typed; an empty one restores the default. */
export function DatasetName({ entry }: { entry: DatasetEntry }): ReactNode {
  const { mutate, error } = useMutation({
    mutationFn: (name: string) => updateEntry(entry.id, () => ({ name: name.trim() || entry.name })),
    scope: { id: `rename ${entry.id}` },
    onSuccess: useRefreshDatasets(),
  });
  return (
    <label className="grid gap-1 text-xs text-muted">
      Name of the dataset
      <input
        className="field h-10 text-sm text-ink"
        dir="auto"
        maxLength={120}
        defaultValue={entry.name}
        placeholder={entry.name}
        onChange={({ target }) => mutate(target.value)}
      />
      {error && <Notice>{error.message}</Notice>}
    </label>
  );
}
