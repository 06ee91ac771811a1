import { useMutation } from "@tanstack/react-query";
import { FilePlus2 } from "lucide-react";
import { type ReactNode, createContext, useContext, useRef } from "react";
import type { PickedFile } from "@/lib/browser/importing/import.worker";
import { backendOf } from "@/lib/browser/backend/backend-of";
import { filesOfInput } from "@/lib/browser/importing/picked-files";
import type { DatasetEntry } from "@/lib/browser/storage/store";
import { Dialog } from "../ui/dialog";
import { Notice } from "../ui/notice";
import { ProgressBar } from "../ui/progress-bar";
import { FileReceipts } from "./receipt";
import { useRefreshDatasets } from "./use-datasets";

const AddFile = createContext<() => void>(() => {});

export const useAddFile = (): (() => void) => useContext(AddFile);

/** Lets any descendant ask for a file of labels, own columns, groups or video statuses, and joins it to the dataset. */
export function AddFileProvider({ entry, children }: { entry: DatasetEntry; children: ReactNode }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const stop = useRef<AbortController>(null);
  const refresh = useRefreshDatasets();
  const { mutate, reset, data, error, isPending, isIdle } = useMutation({
    mutationFn: (files: PickedFile[]) =>
      backendOf(entry).addFiles(files, (stop.current = new AbortController()).signal),
    onSuccess: refresh,
  });
  const close = (): void => {
    stop.current?.abort();
    reset();
  };

  return (
    <AddFile value={() => input.current?.click()}>
      {children}
      <input
        ref={input}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          if (target.files?.length) mutate(filesOfInput(target.files));
          target.value = "";
        }}
      />
      {!isIdle && (
        <Dialog
          title={isPending ? "Adding to the dataset…" : error ? "Nothing was added" : "Added to the dataset"}
          onClose={close}
        >
          {isPending && <ProgressBar label="Adding" done={null} />}
          {error && <Notice>{error.message}</Notice>}
          {data && <FileReceipts files={data.files} />}
          <div className="mt-4 text-right">
            <button className="button" onClick={close}>
              {isPending ? "Cancel" : "Done"}
            </button>
          </div>
        </Dialog>
      )}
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
