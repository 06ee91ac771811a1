import { Refusal } from "./refusal";

interface Waiting {
  wish: string | undefined;
  start(seat: number): void;
}

/**
 * Lets so many pieces of work run at once, each in a numbered seat, and has the rest wait in order. Those with the same
 * `wish` run one after another, in the same seat if it is free, so that they share what the first has worked out.
 */
export class Turns {
  private readonly seats: { busy: boolean; wish?: string; used: number }[];
  private readonly waiting: Waiting[] = [];
  private started = 0;

  constructor(
    size: number,
    private readonly mostWaiting: number,
  ) {
    this.seats = Array.from({ length: size }, () => ({ busy: false, used: 0 }));
  }

  async take<T>(signal: AbortSignal, wish: string | undefined, work: (seat: number) => Promise<T>): Promise<T> {
    const seat = await this.seatFor(signal, wish);
    try {
      return await work(seat);
    } finally {
      this.seats[seat]!.busy = false;
      this.advance();
    }
  }

  private seatFor(signal: AbortSignal, wish: string | undefined): Promise<number> {
    signal.throwIfAborted();
    if (this.waiting.length >= this.mostWaiting)
      throw new Refusal(503, "The server has too much work waiting. Try again in a moment.");
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        this.waiting.splice(this.waiting.indexOf(own), 1);
        reject(signal.reason);
      };
      const own: Waiting = {
        wish,
        start(seat) {
          signal.removeEventListener("abort", leave);
          resolve(seat);
        },
      };
      signal.addEventListener("abort", leave);
      this.waiting.push(own);
      this.advance();
    });
  }

  private advance(): void {
    for (const next of [...this.waiting]) {
      const free = this.seats.filter(({ busy }) => !busy);
      if (free.length === 0) return;
      const own = this.seats.find(({ wish }) => wish !== undefined && wish === next.wish);
      if (own?.busy) continue;
      // Work with no wish disturbs nothing, and takes the seat that is most likely ready.
      const seat = own ?? free.reduce((a, b) => (next.wish === undefined || a.used <= b.used ? a : b));
      Object.assign(seat, { busy: true }, next.wish !== undefined && { wish: next.wish, used: ++this.started });
      this.waiting.splice(this.waiting.indexOf(next), 1);
      next.start(this.seats.indexOf(seat));
    }
  }
}
