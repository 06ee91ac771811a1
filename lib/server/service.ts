import type { ComputeContext } from "../analyses/computation";
import { type Filter, NO_FILTER } from "../query/filter/filter";
import type { Selection } from "../query/selection";
import { select } from "../query/select";
import type { Engine, OpenEngine } from "../engine/engine";
import { type Report, handedOver } from "../ml/work";
import type { DatasetHome } from "../node/dataset-home";
import { runInThread } from "../node/threaded-work";
import { HttpError, toHttpError, within } from "./http-error";
import { WorkQueue } from "./work-queue";

export interface ServiceLimits {
  /** How many analyses run at once, and as many pieces of long work beside them. */
  concurrency: number;
  /** The time that one analysis may take, once it has its turn. */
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
const LONG = 30;

export interface View {
  filter?: Filter;
  categoryFrom?: string;
}

/** An engine runs one analysis at a time, so there is one for each that may run. */
interface Lane {
  open?: { key: string; engine: OpenEngine };
  running?: AbortSignal;
}

/** One dataset, shared among many clients. */
export class Service {
  private readonly lanes: Lane[];
  private readonly queries: WorkQueue;
  private readonly longWork: WorkQueue;
  private readonly cache = new Map<string, unknown>();
  private changing = false;
  private errors = 0;

  constructor(
    readonly home: DatasetHome,
    readonly limits = DEFAULT_LIMITS,
  ) {
    this.lanes = Array.from({ length: limits.concurrency }, () => ({}));
    this.queries = new WorkQueue(limits.concurrency, limits.maxWaiting);
    this.longWork = new WorkQueue(limits.concurrency, limits.maxWaiting);
  }

  withEngine<T>(
    { filter = NO_FILTER, categoryFrom }: View,
    signal: AbortSignal,
    work: (engine: Engine) => Promise<T>,
  ): Promise<T> {
    const affinityKey = JSON.stringify([{ ...NO_FILTER, ...filter, tz: "UTC" }, categoryFrom]);
    const plain = affinityKey === JSON.stringify([NO_FILTER, undefined]);
    return this.queries.take(signal, plain ? undefined : affinityKey, (slot) =>
      within(this.limits.seconds, signal, async (limited) => {
        const lane = Object.assign(this.lanes[slot]!, { running: limited });
        const attempt = async (): Promise<T> => work(await this.engineOf(lane, categoryFrom));
        try {
          return await attempt().catch(async (error: unknown) => {
            if (!this.home.hasLapsed?.(error)) throw error;
            await this.closeLane(lane);
            return attempt();
          });
        } catch (error) {
          // What broke one connection has likely broken all, so the next requests start afresh.
          if (!limited.aborted && toHttpError(error).status >= 500) this.errors++;
          throw error;
        } finally {
          (lane as Lane).running = undefined;
        }
      }),
    );
  }

  read<T>(view: View, signal: AbortSignal, reader: (selection: Selection) => Promise<T>): Promise<T> {
    return this.withEngine(view, signal, async (engine) => reader(await select(engine, view.filter ?? NO_FILTER)));
  }

  /** Runs long work. Its reads take their turns among the analyses, and its jobs run in threads. */
  withContext<T>(
    view: View,
    signal: AbortSignal,
    report: Report,
    work: (context: ComputeContext) => Promise<T>,
  ): Promise<T> {
    report("Waiting for the server", 0);
    return this.longWork.take(signal, undefined, () =>
      within(this.limits.seconds * LONG, signal, (limited) =>
        work({
          read: (reader) => {
            report("Fetching the tweets", 0);
            return this.read(view, limited, reader);
          },
          run: (name, input) => runInThread(name, handedOver(input), report, { signal: limited, shares: true }),
          cache: {
            get: async (name) => structuredClone(this.cache.get(name)),
            put: async (name, value) => void this.cache.set(name, structuredClone(value)),
          },
        }),
      ),
    );
  }

  /** Runs work that adds to the dataset, with an engine of its own and no limit of time. */
  async change<T>(signal: AbortSignal, work: (engine: Engine) => Promise<T>): Promise<T> {
    if (this.changing)
      throw new HttpError(
        409,
        "This dataset is being labelled or added to from elsewhere. Try again when that is done.",
      );
    this.changing = true;
    try {
      const engine = await this.home.open(undefined, { running: () => signal });
      return await work(engine).finally(engine.close);
    } finally {
      this.changing = false;
    }
  }

  async close(): Promise<void> {
    await Promise.all(this.lanes.map((lane) => this.closeLane(lane)));
  }

  private async engineOf(lane: Lane, categoryFrom: string | undefined): Promise<Engine> {
    const key = JSON.stringify([this.home.additions(), this.errors, categoryFrom]);
    if (lane.open?.key === key) return lane.open.engine;
    await this.closeLane(lane);
    const engine = await this.home.open(categoryFrom, { running: () => lane.running, maxRows: this.limits.maxRows });
    lane.open = { key, engine };
    return engine;
  }

  private async closeLane(lane: Lane): Promise<void> {
    const { open } = lane;
    lane.open = undefined;
    await open?.engine.close();
  }
}
