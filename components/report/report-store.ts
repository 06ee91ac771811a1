import type { SavedReport } from "@/lib/export/report";
import {
  type ReportChange,
  type ReportRequest,
  type ReportResponse,
  applyChanges,
  queueChange,
} from "@/lib/export/report-changes";
import { messageOf } from "@/lib/tweet/input-error";

export interface ReportState {
  /** The saved report with this tab's unsaved changes. It is undefined until it has been read. */
  report?: SavedReport;
  unsaved: boolean;
  unreadable: boolean;
  /** Why the last attempt to read or save failed. */
  error?: string;
}

const UNREADABLE = "The dataset’s report is damaged, or was written by a newer Tweetlens.";

/** A tab's copy of a report. A change shows at once, and is kept until it has been saved. */
export class ReportStore {
  state: ReportState = { unsaved: false, unreadable: false };
  private saved?: SavedReport;
  /** Changes that have been sent and not confirmed, and those that were made since. */
  private sent: ReportChange[] = [];
  private waiting: ReportChange[] = [];
  private running: Promise<unknown> = Promise.resolve();
  private next?: Promise<void>;
  private readonly listeners = new Set<() => void>();

  /** `pauseMs` is the least time between two saves, so that fast typing does not write for every key. */
  constructor(
    private readonly send: (request: ReportRequest) => Promise<ReportResponse>,
    private readonly pauseMs = 0,
  ) {}

  subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  /** A failure to save is reported in `state`. */
  change = (change: ReportChange): void => {
    this.waiting = queueChange(this.waiting, change);
    this.publish({});
    this.refresh();
  };

  refresh = (): void => void this.sync().catch(() => {});

  /** Saves every change made so far, and reads those of other tabs. Calls that wait for the same turn share it. */
  sync(discardUnreadable = false): Promise<void> {
    if (this.next && !discardUnreadable) return this.next;
    const turn = this.running.then(() => {
      this.next = undefined;
      return this.exchange(discardUnreadable);
    });
    this.next = turn;
    this.running = turn.catch(() => {}).then(() => new Promise((resolve) => setTimeout(resolve, this.pauseMs)));
    return turn;
  }

  private async exchange(discardUnreadable: boolean): Promise<void> {
    this.sent = [...this.sent, ...this.waiting.splice(0)];
    let unreadable = false;
    try {
      const response = await this.send({ changes: this.sent, known: this.saved?.revision, discardUnreadable });
      if (response === "unreadable") {
        unreadable = true;
        throw new Error(UNREADABLE);
      }
      this.saved = response.report ?? { ...applyChanges(this.saved!, this.sent), revision: response.revision };
      this.sent = [];
      this.publish({ error: undefined, unreadable });
    } catch (error) {
      this.publish({ error: messageOf(error), unreadable });
      throw error;
    }
  }

  private publish(change: Partial<ReportState>): void {
    const changes = [...this.sent, ...this.waiting];
    const report = this.saved && applyChanges(this.saved, changes);
    this.state = { ...this.state, ...change, report, unsaved: changes.length > 0 };
    for (const listener of this.listeners) listener();
  }
}
