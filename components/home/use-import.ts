import { useRouter } from "next/navigation";
import { useEffect, useRef, useState } from "react";
import type { PickedFile } from "@/lib/browser/importing/import.worker";
import { type About, Importer } from "@/lib/browser/importing/importer";
import { datasetAmong, datasetName } from "@/lib/browser/importing/picked-files";
import { warmUp } from "@/lib/browser/engine/session";
import { type DatasetEntry, deleteDataset } from "@/lib/browser/storage/store";
import { Cancelled } from "@/lib/browser/storage/writing-job";
import type { Receipt } from "@/lib/dataset/receipt";
import type { FileRole } from "@/lib/import/adding/plan-addition";
import type { Choices, FileOutline } from "@/lib/import/planning/plan";
import type { ImportProgress } from "@/lib/import/run-import";
import { SAMPLE_NAME } from "@/lib/sample/story";
import { messageOf } from "@/lib/tweet/input-error";
import type { ApplyFix } from "../datasets/receipt-warnings";
import { overviewOf, useDatasets, useRefreshDatasets } from "../datasets/use-datasets";
import { createEtaEstimator } from "../view/eta";

/** The files being imported, and what the user has said about them. */
export interface Job {
  files: PickedFile[];
  choices: Map<string, Choices>;
  /** An earlier import of the same files, which this one replaces. */
  replaces?: DatasetEntry;
  /** That import had a name from the user. */
  named?: boolean;
  /** For files that are added to a dataset. */
  role?: FileRole;
}

export type ImportState =
  | { step: "idle"; error?: string; remappable?: Job }
  | { step: "working"; planned?: boolean; progress?: ImportProgress & { secondsLeft: number | null } }
  | { step: "mapping"; job: Job; outlines: FileOutline[]; busy: boolean }
  | { step: "done"; job: Job; entry: DatasetEntry; receipt: Receipt; mappable: boolean };

export interface ImportFlow {
  state: ImportState;
  /** Imports the files, unless something has to be asked first. */
  start(job: Job): void;
  /** Shows how the files would be read. */
  review(job: Job): void;
  openSample(): void;
  cancel(): void;
}

export const hasColumns = (outlines: readonly FileOutline[]): boolean =>
  outlines.some(({ mappable }) => mappable !== "none");

/** Gives a function that turns an import's progress into states, with the time that is left. */
export function trackImport(
  show: (state: Extract<ImportState, { step: "working" }>) => void,
): (progress: ImportProgress) => void {
  const pace = createEtaEstimator();
  show({ step: "working", planned: true });
  return (progress) => show({ step: "working", progress: { ...progress, secondsLeft: pace(progress.done) } });
}

/** Gives the action of a receipt's warnings: reading the files again with the fix, or else the mapping screen. */
export function applyFixTo(job: Job, { start, review }: Pick<ImportFlow, "start" | "review">): ApplyFix {
  return (names, { fix }) => {
    if (!fix) return review(job);
    const choices = new Map(job.choices);
    for (const name of names) {
      const earlier = choices.get(name) ?? {};
      choices.set(name, { ...earlier, html: fix.html ?? earlier.html, fields: { ...earlier.fields, ...fix.fields } });
    }
    start({ ...job, choices });
  };
}

export function useImport(): ImportFlow {
  const [state, setState] = useState<ImportState>({ step: "idle" });
  const router = useRouter();
  const refresh = useRefreshDatasets();
  const saved = useDatasets().data;
  const importer = useRef<Importer>(null);
  const current = (): Importer => (importer.current ??= new Importer());
  const drop = (): void => {
    importer.current?.close();
    importer.current = null;
  };
  useEffect(() => {
    current();
    return drop;
  }, []);

  const attempt = (work: () => Promise<void>, remappable?: () => Job | undefined): void => {
    work().catch((error: unknown) => {
      if (error instanceof Cancelled) return;
      drop();
      setState({
        step: "idle",
        error: messageOf(error) || "The import failed, and the engine gave no reason.",
        remappable: remappable?.(),
      });
    });
  };

  async function run(about: About): ReturnType<Importer["run"]> {
    let running = true;
    warmUp();
    const onProgress = trackImport((working) => running && setState((now) => (now.step === "working" ? working : now)));
    const imported = await current()
      .run(about, onProgress)
      .finally(() => (running = false));
    drop();
    return imported;
  }

  return {
    state,

    start(job) {
      let mappable = false;
      setState({ step: "working" });
      attempt(
        async () => {
          const dataset = await datasetAmong(job.files);
          if (dataset) {
            const adopted = await current().adopt(dataset);
            drop();
            await refresh();
            return setState({ step: "done", job, ...adopted, mappable });
          }
          const outlines = await current().plan(job.files, job.choices);
          mappable = hasColumns(outlines);
          if (outlines.some(({ question }) => question))
            return setState({ step: "mapping", job, outlines, busy: false });
          // A name that the user has typed on the receipt outlasts a change of the columns.
          const name = saved?.find(({ id }) => id === job.replaces?.id)?.name;
          const provisional = name === undefined || (name === job.replaces?.name && !job.named);
          const { entry, receipt } = await run({ name: name ?? datasetName(job.files), invented: false, provisional });
          if (job.replaces) await deleteDataset(job.replaces.id);
          await refresh();
          setState({ step: "done", job: { ...job, replaces: entry, named: !provisional }, entry, receipt, mappable });
        },
        () => (mappable ? job : undefined),
      );
    },

    review(job) {
      setState((now) => (now.step === "mapping" ? { ...now, job, busy: true } : { step: "working" }));
      attempt(async () => {
        const outlines = await current().plan(job.files, job.choices);
        setState((now) =>
          now.step === "mapping" && now.job !== job ? now : { step: "mapping", job, outlines, busy: false },
        );
      });
    },

    openSample() {
      const earlier = saved?.find(({ invented }) => invented);
      if (earlier) return router.push(overviewOf(earlier));
      setState({ step: "working" });
      attempt(async () => {
        await current().plan(await current().sample());
        const { entry } = await run({ name: SAMPLE_NAME.replace(" (invented)", ""), invented: true });
        await refresh();
        router.push(overviewOf(entry));
      });
    },

    cancel() {
      drop();
      setState({ step: "idle" });
    },
  };
}
