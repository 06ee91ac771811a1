import { useEffect, useEffectEvent, useRef, useState } from "react";
import { addFilesOnServer } from "@/lib/browser/backend/server-backend";
import type { PickedFile } from "@/lib/browser/importing/import.worker";
import { Importer, type NewVersion } from "@/lib/browser/importing/importer";
import { datasetAmong } from "@/lib/browser/importing/picked-files";
import type { DatasetEntry } from "@/lib/browser/storage/store";
import { Cancelled } from "@/lib/browser/storage/writing-job";
import type { Receipt } from "@/lib/dataset/receipt";
import type { FileOutline } from "@/lib/import/planning/plan";
import { messageOf } from "@/lib/tweet/input-error";
import { type ImportState, type Job, hasColumns, trackImport } from "../home/use-import";
import { useRefreshDatasets } from "./use-datasets";

/** `asLabels` says that a file with texts was read as labels, although it may hold new tweets. */
export type AdditionState =
  | Extract<ImportState, { step: "working" | "mapping" }>
  | { step: "ready"; job: Job; version: NewVersion; mappable: boolean; confirm(): void }
  | { step: "done"; job: Job; receipt: Receipt; asLabels: boolean }
  | { step: "failed"; job: Job; error: string; mappable: boolean; asLabels: boolean };

export interface AdditionFlow {
  state: AdditionState;
  start(job: Job): void;
  review(job: Job): void;
  cancel(): void;
}

const isReadAsLabels = ({ holds, mapping }: FileOutline): boolean => holds !== "tweets" && mapping.text !== undefined;

/** Adds files to a dataset. Files of tweets are written as a new version, which the user then accepts or discards. */
export function useAddition(entry: DatasetEntry, files: PickedFile[], onClose: () => void): AdditionFlow {
  const [state, setState] = useState<AdditionState>({ step: "working" });
  const refresh = useRefreshDatasets();
  const running = useRef<{ stop: AbortController; importer?: Importer }>(null);

  /** Ends the work that is running, and discards a version that has not been accepted. */
  const drop = (): void => {
    running.current?.stop.abort();
    running.current?.importer?.close();
    running.current = null;
  };

  function attempt(
    job: Job,
    work: (importer: Importer, outlines: FileOutline[], signal: AbortSignal) => Promise<void>,
  ): void {
    if (state.step !== "mapping") drop();
    const { stop, importer } = (running.current ??= {
      stop: new AbortController(),
      importer: entry.place ? undefined : new Importer(),
    });
    let outlines: FileOutline[] = [];
    const run = async (): Promise<void> => {
      if (await datasetAmong(job.files))
        throw new Error("This file is a dataset. Open it, export its tweets, and add that file instead.");
      if (!importer) return finish(job, await addFilesOnServer(job.files, stop.signal), false);
      outlines = await importer.planAddition(entry, job.files, job.choices, job.role);
      await work(importer, outlines, stop.signal);
    };
    run().catch((error: unknown) => {
      if (error instanceof Cancelled || stop.signal.aborted) return;
      drop();
      const message = messageOf(error) || "Adding failed, and the engine gave no reason.";
      setState({
        step: "failed",
        job,
        error: message,
        mappable: hasColumns(outlines),
        asLabels: outlines.some(isReadAsLabels),
      });
    });
  }

  async function finish(job: Job, receipt: Receipt, asLabels: boolean): Promise<void> {
    await refresh();
    setState({ step: "done", job, receipt, asLabels });
  }

  function start(job: Job): void {
    setState({ step: "working" });
    attempt(job, async (importer, outlines, signal) => {
      if (outlines.some(({ question }) => question)) return setState({ step: "mapping", job, outlines, busy: false });
      if (!outlines.some(({ holds }) => holds === "tweets"))
        return finish(job, await importer.attach(entry), outlines.some(isReadAsLabels));
      const ask = (version: NewVersion): Promise<boolean> =>
        new Promise((resolve) => {
          if (signal.aborted) return resolve(false);
          signal.addEventListener("abort", () => resolve(false));
          setState({ step: "ready", job, version, mappable: hasColumns(outlines), confirm: () => resolve(true) });
        });
      const onProgress = trackImport((working) => setState((now) => (now.step === "working" ? working : now)));
      await importer.addTweets(entry, onProgress, ask);
      await refresh();
      onClose();
    });
  }

  const begin = useEffectEvent(() => start({ files, choices: new Map() }));
  useEffect(() => {
    const timer = setTimeout(begin);
    return () => {
      clearTimeout(timer);
      drop();
    };
  }, [files]);

  return {
    state,
    start,
    cancel: onClose,
    review(job) {
      setState((now) => (now.step === "mapping" ? { ...now, job, busy: true } : { step: "working" }));
      attempt(job, async (_, outlines) =>
        setState((now) =>
          now.step === "mapping" && now.job !== job ? now : { step: "mapping", job, outlines, busy: false },
        ),
      );
    },
  };
}
