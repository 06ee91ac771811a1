import { FilePlus2 } from "lucide-react";
import { type ReactNode, Suspense, createContext, lazy, useContext, useRef, useState } from "react";
import type { PickedFile } from "@/lib/browser/importing/import.worker";
import { filesOfInput } from "@/lib/browser/importing/picked-files";
import type { DatasetEntry } from "@/lib/browser/storage/store";

const AddDialog = lazy(async () => ({ default: (await import("./add-dialog")).AddDialog }));

const AddFile = createContext<() => void>(() => {});

export const useAddFile = (): (() => void) => useContext(AddFile);

/** Lets any descendant ask for files of tweets, labels, own columns, groups or video statuses, and adds them to the dataset. */
export function AddFileProvider({ entry, children }: { entry: DatasetEntry; children: ReactNode }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [files, setFiles] = useState<PickedFile[] | null>(null);
  return (
    <AddFile value={() => input.current?.click()}>
      {children}
      <input
        ref={input}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          if (target.files?.length) setFiles(filesOfInput(target.files));
          target.value = "";
        }}
      />
      <Suspense>{files && <AddDialog entry={entry} files={files} onClose={() => setFiles(null)} />}</Suspense>
    </AddFile>
  );
}

export function AddFileButton({ children }: { children: ReactNode }): ReactNode {
  return (
    <button className="button" onClick={useAddFile()}>
      <FilePlus2 size={14} aria-hidden />
      {children}
    </button>
  );
}
