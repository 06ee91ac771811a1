import { FolderOpen, Upload } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import type { PickedFile } from "@/lib/browser/importing/import.worker";
import { filesOfDrop, filesOfInput } from "@/lib/browser/importing/picked-files";
import { messageOf } from "@/lib/tweet/input-error";
import { Notice } from "../ui/notice";

export function DropZone({ onFiles }: { onFiles(files: PickedFile[]): void }): ReactNode {
  const [over, setOver] = useState(false);
  const [error, setError] = useState<string | null>(null);
  const filesInput = useRef<HTMLInputElement>(null);
  const folderInput = useRef<HTMLInputElement>(null);
  const take = (files: PickedFile[]): void =>
    files.length > 0 ? onFiles(files) : setError("No files were found there.");
  const takeDrop = useEffectEvent(take);

  // The whole window accepts a drop. Otherwise a drop outside the zone would make the browser open the file.
  useEffect(() => {
    const listening = new AbortController();
    const on = (type: "dragover" | "dragleave" | "drop", react: (event: DragEvent) => void): void =>
      window.addEventListener(
        type,
        (event) => {
          event.preventDefault();
          setOver(type === "dragover");
          react(event);
        },
        listening,
      );
    on("dragover", () => {});
    on("dragleave", () => {});
    on(
      "drop",
      ({ dataTransfer }) =>
        void filesOfDrop(dataTransfer!).then(takeDrop, (failure) =>
          setError(`The files could not be read: ${messageOf(failure)}`),
        ),
    );
    return () => listening.abort();
  }, []);

  const picked = ({ target }: { target: HTMLInputElement }): void => {
    take(filesOfInput(target.files));
    target.value = "";
  };

  return (
    <>
      {error && <Notice>{error}</Notice>}
      <div
        className={`grid grow content-center rounded-xl border-2 border-dashed px-5 py-7 text-center transition-colors ${over ? "border-accent bg-wash" : "border-accent/35 bg-surface"}`}
      >
        <span className="mx-auto grid size-12 place-items-center rounded-full bg-wash text-accent">
          <Upload size={22} aria-hidden />
        </span>
        <h2 className="mt-3 text-lg font-semibold">Drop files or a folder here</h2>
        <p className="mx-auto mt-1 max-w-md text-muted">
          JSON from the API or a scraper, CSV, Excel, Parquet, SQLite or your X archive, compressed or not, of any size.
          Add a file of labels or other columns by tweet id if you have one.
        </p>
        <div className="mt-5 flex flex-wrap justify-center gap-2">
          <button className="button button-primary button-large" onClick={() => filesInput.current?.click()}>
            Choose files
          </button>
          <button className="button button-large" onClick={() => folderInput.current?.click()}>
            <FolderOpen size={16} aria-hidden /> Choose a folder
          </button>
        </div>
        <input ref={filesInput} type="file" multiple hidden onChange={picked} />
        <input ref={folderInput} type="file" hidden onChange={picked} {...{ webkitdirectory: "" }} />
      </div>
    </>
  );
}
