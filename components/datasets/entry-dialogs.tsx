import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { type DatasetEntry, deleteDataset, updateEntry } from "@/lib/browser/storage/store";
import { Dialog } from "../ui/dialog";
import { Notice } from "../ui/notice";
import { useRefreshDatasets } from "./use-datasets";

interface EntryDialogProps {
  entry: DatasetEntry;
  onClose(): void;
}

interface ConfirmProps {
  title: string;
  verb: string;
  act(): Promise<void>;
  onClose(): void;
  children: ReactNode;
}

function Confirm({ title, verb, act, onClose, children }: ConfirmProps): ReactNode {
  const refresh = useRefreshDatasets();
  const { mutate, error, isPending } = useMutation({ mutationFn: () => act().then(refresh), onSuccess: onClose });
  return (
    <Dialog title={title} onClose={onClose}>
      <form className="grid gap-4" action={() => mutate()}>
        {children}
        {error && <Notice>{error.message}</Notice>}
        <div className="flex justify-end gap-2">
          <button type="button" className="button" onClick={onClose}>
            Cancel
          </button>
          <button className="button button-primary" disabled={isPending}>
            {verb}
          </button>
        </div>
      </form>
    </Dialog>
  );
}

export function RenameDialog({ entry, onClose }: EntryDialogProps): ReactNode {
  const [name, setName] = useState(entry.name);
  return (
    <Confirm
      title="Rename the dataset"
      verb="Rename"
      onClose={onClose}
      act={() => updateEntry(entry.id, () => ({ name: name.trim() }))}
    >
      <input
        className="field h-10 text-sm"
        aria-label="Name"
        required
        pattern=".*\S.*"
        maxLength={120}
        value={name}
        onChange={({ target }) => setName(target.value)}
      />
    </Confirm>
  );
}

export function DeleteDialog({ entry, onClose }: EntryDialogProps): ReactNode {
  return (
    <Confirm title={`Delete “${entry.name}”?`} verb="Delete" onClose={onClose} act={() => deleteDataset(entry.id)}>
      <p className="text-muted">It is removed from this browser. The files that it was read from are not touched.</p>
    </Confirm>
  );
}
