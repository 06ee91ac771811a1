import type { ComputeContext } from "../analyses/computation";
import { type Filter, NO_FILTER } from "../query/filter/filter";
import type { Selection } from "../query/selection";
import { select } from "../query/select";
import type { Engine, OpenEngine } from "../engine/engine";
import { type ReportRequest, type ReportResponse, syncReport } from "../export/report-changes";
import { type Report, withTransfer } from "../ml/work";
import type { DatasetStore } from "../node/dataset-store";
import { runInThread } from "../node/threaded-work";
import { HttpError, toHttpError, withTimeout } from "./http-error";
import { WorkQueue } from "./work-queue";

export interface ServiceLimits {
  /** The number of analyses that run at once. The same number of long jobs may run alongside them. */
  concurrency: number;
  /** The time limit for one analysis, not counting its wait in the queue. */
  seconds: number;
  maxWaiting: number;
  maxRows: number;
  maxBytes: number;
}

export const DEFAULT_LIMITS: ServiceLimits = {
  concurrency: 3,
  seconds: 120,
  maxWaiting: 500,
  maxRows: 1_000_000,
  maxBytes: 128e6,
};

/** Training and exports may take this many times as long as an analysis. */
const LONG_JOB_TIME_FACTOR = 30;

export interface View {
  filter?: Filter;
  categoryFrom?: string;
}

/** An engine runs one analysis at a time, so each slot of the work queue has its own. */
interface EngineSlot {
  open?: { key: string; engine: OpenEngine };
  running?: AbortSignal;
}

/** One dataset, shared among many clients. */
export class Service {
  private readonly engineSlots: EngineSlot[];
  private readonly queries: WorkQueue;
  private readonly longWork: WorkQueue;
  private readonly cache = new Map<string, unknown>();
  private lastReportSync: Promise<unknown> = Promise.resolve();
  private changing = false;
  private errors = 0;

  constructor(
    readonly store: DatasetStore,
    readonly limits = DEFAULT_LIMITS,
  ) {
    this.engineSlots = Array.from({ length: limits.concurrency }, () => ({}));
    this.queries = new WorkQueue(limits.concurrency, limits.maxWaiting);
    this.longWork = new WorkQueue(limits.concurrency, limits.maxWaiting);
  }

  withEngine<T>(
    { filter = NO_FILTER, categoryFrom }: View,
    signal: AbortSignal,
    work: (engine: Engine) => Promise<T>,
  ): Promise<T> {
    const affinityKey = JSON.stringify([{ ...NO_FILTER, ...filter, tz: "UTC" }, categoryFrom]);
    const unfiltered = affinityKey === JSON.stringify([NO_FILTER, undefined]);
    return this.queries.take(signal, unfiltered ? undefined : affinityKey, (slot) =>
      withTimeout(this.limits.seconds, signal, async (limited) => {
        const engineSlot = Object.assign(this.engineSlots[slot]!, { running: limited });
        const attempt = async (): Promise<T> => work(await this.engineOf(engineSlot, categoryFrom));
        try {
          return await attempt().catch(async (error: unknown) => {
            if (!this.store.isSessionExpired?.(error)) throw error;
            await this.closeSlot(engineSlot);
            return attempt();
          });
        } catch (error) {
          // An error that broke one connection has probably broken all. Changing `errors` makes every slot reconnect.
          if (!limited.aborted && toHttpError(error).status >= 500) this.errors++;
          throw error;
        } finally {
          (engineSlot as EngineSlot).running = undefined;
        }
      }),
    );
  }

  read<T>(view: View, signal: AbortSignal, reader: (selection: Selection) => Promise<T>): Promise<T> {
    return this.withEngine(view, signal, async (engine) => reader(await select(engine, view.filter ?? NO_FILTER)));
  }

  /** Runs a long job. Its reads are queued with the analyses, and its computations run in threads. */
  withContext<T>(
    view: View,
    signal: AbortSignal,
    report: Report,
    work: (context: ComputeContext) => Promise<T>,
  ): Promise<T> {
    report("Waiting for the server", 0);
    return this.longWork.take(signal, undefined, () =>
      withTimeout(this.limits.seconds * LONG_JOB_TIME_FACTOR, signal, (limited) =>
        work({
          read: (reader) => {
            report("Fetching the tweets", 0);
            return this.read(view, limited, reader);
          },
          run: (name, input) => runInThread(name, withTransfer(input), report, { signal: limited, shares: true }),
          cache: {
            get: async (name) => structuredClone(this.cache.get(name)),
            put: async (name, value) => void this.cache.set(name, structuredClone(value)),
          },
        }),
      ),
    );
  }

  /** Runs work that adds to the dataset. It gets its own engine, and has no time limit. */
  async change<T>(signal: AbortSignal, work: (engine: Engine) => Promise<T>): Promise<T> {
    if (this.changing)
      throw new HttpError(409, "Another client is labelling or changing this dataset. Try again when it has finished.");
    this.changing = true;
    try {
      const engine = await this.store.open(undefined, { running: () => signal });
      return await work(engine).finally(engine.close);
    } finally {
      this.changing = false;
    }
  }

  /** Requests for the report run one at a time. They do not wait for labelling or other changes. */
  syncReport(request: ReportRequest): Promise<ReportResponse> {
    const synced = this.lastReportSync.then(() => syncReport(this.store.report, request));
    this.lastReportSync = synced.catch(() => {});
    return synced;
  }

  async close(): Promise<void> {
    await Promise.all(this.engineSlots.map((engineSlot) => this.closeSlot(engineSlot)));
  }

  private async engineOf(engineSlot: EngineSlot, categoryFrom: string | undefined): Promise<Engine> {
    const key = JSON.stringify([this.store.attachmentCount(), this.errors, categoryFrom]);
    if (engineSlot.open?.key === key) return engineSlot.open.engine;
    await this.closeSlot(engineSlot);
    const engine = await this.store.open(categoryFrom, {
      running: () => engineSlot.running,
      maxRows: this.limits.maxRows,
    });
    engineSlot.open = { key, engine };
    return engine;
  }

  private async closeSlot(engineSlot: EngineSlot): Promise<void> {
    const { open } = engineSlot;
    engineSlot.open = undefined;
    await open?.engine.close();
  }
}
