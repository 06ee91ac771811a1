import { useQueryClient } from "@tanstack/react-query";
import { type ReactNode, useEffect, useState } from "react";
import { sweep } from "@/lib/browser/storage/sweep";
import { watchForInterruptions } from "@/lib/browser/storage/interrupted-work";
import { Notice } from "../ui/notice";
import { SPACE_KEY } from "./use-datasets";

/** Deletes the files of work whose tab was closed, and says once that it did not finish. */
export function InterruptedWork({ className }: { className?: string }): ReactNode {
  const [found, setFound] = useState<string[]>([]);
  const client = useQueryClient();
  useEffect(() => {
    const watching = new AbortController();
    const tidy = (): void => void sweep(watching.signal).then(() => client.invalidateQueries({ queryKey: SPACE_KEY }));
    const tell = (note: string): void => {
      tidy();
      setFound((earlier) => [...new Set([...earlier, note])]);
    };
    tidy();
    watchForInterruptions(tell, watching.signal).catch(() => {});
    return () => watching.abort();
  }, [client]);

  return found.map((note) => (
    <div key={note} className={className}>
      <Notice caution>
        {note}{" "}
        <button className="link underline" onClick={() => setFound(found.filter((other) => other !== note))}>
          Dismiss
        </button>
      </Notice>
    </div>
  ));
}
