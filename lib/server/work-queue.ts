import { HttpError } from "./http-error";

interface QueuedTask {
  affinityKey: string | undefined;
  start(slot: number): void;
}

/**
 * Runs a limited number of tasks at once, each in a numbered slot, and queues the rest in order. Tasks with the same
 * affinity key run one after another, in the same slot if possible, so that they reuse the first one's cached results.
 */
export class WorkQueue {
  private readonly slots: { busy: boolean; affinityKey?: string; used: number }[];
  private readonly waiting: QueuedTask[] = [];
  private started = 0;

  constructor(
    size: number,
    private readonly maxWaiting: number,
  ) {
    this.slots = Array.from({ length: size }, () => ({ busy: false, used: 0 }));
  }

  async take<T>(signal: AbortSignal, affinityKey: string | undefined, work: (slot: number) => Promise<T>): Promise<T> {
    const slot = await this.slotFor(signal, affinityKey);
    try {
      return await work(slot);
    } finally {
      this.slots[slot]!.busy = false;
      this.advance();
    }
  }

  private slotFor(signal: AbortSignal, affinityKey: string | undefined): Promise<number> {
    signal.throwIfAborted();
    if (this.waiting.length >= this.maxWaiting)
      throw new HttpError(503, "The server has too many requests waiting. Try again in a moment.");
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        this.waiting.splice(this.waiting.indexOf(task), 1);
        reject(signal.reason);
      };
      const task: QueuedTask = {
        affinityKey,
        start(slot) {
          signal.removeEventListener("abort", leave);
          resolve(slot);
        },
      };
      signal.addEventListener("abort", leave);
      this.waiting.push(task);
      this.advance();
    });
  }

  private advance(): void {
    for (const next of [...this.waiting]) {
      const free = this.slots.filter(({ busy }) => !busy);
      if (free.length === 0) return;
      const affineSlot = this.slots.find(
        ({ affinityKey }) => affinityKey !== undefined && affinityKey === next.affinityKey,
      );
      if (affineSlot?.busy) continue;
      // A task without a key evicts nothing, so it takes the first free slot, which is the most likely to be warm. A
      // task with a new key takes the least recently used slot.
      const slot = affineSlot ?? free.reduce((a, b) => (next.affinityKey === undefined || a.used <= b.used ? a : b));
      Object.assign(
        slot,
        { busy: true },
        next.affinityKey !== undefined && { affinityKey: next.affinityKey, used: ++this.started },
      );
      this.waiting.splice(this.waiting.indexOf(next), 1);
      next.start(this.slots.indexOf(slot));
    }
  }
}
