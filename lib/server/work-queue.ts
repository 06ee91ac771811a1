import { HttpError } from "./http-error";

interface Waiting {
  affinityKey: string | undefined;
  start(slot: number): void;
}

/**
 * Lets so many pieces of work run at once, each in a numbered seat, and has the rest wait in order. Those with the same
 * `wish` run one after another, in the same seat if it is free, so that they share what the first has worked out.
 */
export class WorkQueue {
  private readonly slots: { busy: boolean; affinityKey?: string; used: number }[];
  private readonly waiting: Waiting[] = [];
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
      throw new HttpError(503, "The server has too much work waiting. Try again in a moment.");
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        this.waiting.splice(this.waiting.indexOf(own), 1);
        reject(signal.reason);
      };
      const own: Waiting = {
        affinityKey,
        start(slot) {
          signal.removeEventListener("abort", leave);
          resolve(slot);
        },
      };
      signal.addEventListener("abort", leave);
      this.waiting.push(own);
      this.advance();
    });
  }

  private advance(): void {
    for (const next of [...this.waiting]) {
      const free = this.slots.filter(({ busy }) => !busy);
      if (free.length === 0) return;
      const own = this.slots.find(({ affinityKey }) => affinityKey !== undefined && affinityKey === next.affinityKey);
      if (own?.busy) continue;
      // Work with no wish disturbs nothing, and takes the seat that is most likely ready.
      const slot = own ?? free.reduce((a, b) => (next.affinityKey === undefined || a.used <= b.used ? a : b));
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
