import { useRouter } from "next/navigation";
import { useEffect, useRef, useState } from "react";
import type { PickedFile } from "@/lib/browser/importing/import.worker";
import { Importer } from "@/lib/browser/importing/importer";
import { datasetAmong, datasetName } from "@/lib/browser/importing/picked-files";
import { warmUp } from "@/lib/browser/engine/session";
import { type DatasetEntry, deleteDataset } from "@/lib/browser/storage/store";
import { Cancelled } from "@/lib/browser/storage/writing-job";
import type { Receipt } from "@/lib/dataset/receipt";
import type { Choices, FileOutline } from "@/lib/import/planning/plan";
import type { ImportProgress } from "@/lib/import/run-import";
import { SAMPLE_NAME } from "@/lib/sample/story";
import { messageOf } from "@/lib/tweet/input-error";
import { overviewOf, useDatasets, useRefreshDatasets } from "../datasets/use-datasets";
import { createEtaEstimator } from "../view/eta";

/** The files being imported, and what the user has said about them. */
export interface Job {
  files: PickedFile[];
  choices: Map<string, Choices>;
  /** An earlier import of the same files, which this one replaces. */
  replaces?: DatasetEntry;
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

const hasColumns = (outlines: readonly FileOutline[]): boolean => outlines.some(({ mappable }) => mappable === "all");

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

  async function run(about: Pick<DatasetEntry, "name" | "invented">): ReturnType<Importer["run"]> {
    const pace = createEtaEstimator();
    let running = true;
    warmUp();
    setState({ step: "working", planned: true });
    const imported = await current()
      .run(about, (progress) => {
        const secondsLeft = pace(progress.done);
        if (running)
          setState((now) =>
            now.step === "working" ? { step: "working", progress: { ...progress, secondsLeft } } : now,
          );
      })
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
          const { entry, receipt } = await run({ name: job.replaces?.name ?? datasetName(job.files), invented: false });
          if (job.replaces) await deleteDataset(job.replaces.id);
          await refresh();
          setState({ step: "done", job: { ...job, replaces: entry }, entry, receipt, mappable });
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
