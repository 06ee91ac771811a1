import type { Reason } from "../../dataset/receipt";
import { LIMITS } from "../limits";

export const LINES_SHOWN = 10;

export interface RejectedRow {
  line: number;
  reason: string;
  record: string;
}

/** Accounts for the records of one chunk. Its lines are counted from the chunk's first, which is 0. */
export class ChunkLog {
  readonly reasons: Reason[] = [];
  readonly rejectedRows: RejectedRow[] = [];
  /** The line ends in the chunk. */
  lines = 0;
  legacyBytes = false;
  /** The line and the text of the record now being read. They are asked for only when something is wrong. */
  where = { line: (): number => 0, record: (): string => "" };

  add(outcome: Reason["outcome"], reason: string): void {
    let entry = this.reasons.find((one) => one.reason === reason && one.outcome === outcome);
    if (!entry) this.reasons.push((entry = { outcome, reason, count: 0, lines: [] }));
    if (entry.count++ < LINES_SHOWN) entry.lines.push(this.where.line());
    if (outcome === "rejected" && this.rejectedRows.length < LIMITS.rejectedRows) {
      this.rejectedRows.push({
        line: this.where.line(),
        reason,
        record: this.where.record().slice(0, LIMITS.rejectedLength),
      });
    }
  }

  readonly sawLegacyBytes = (): void => {
    this.legacyBytes = true;
  };
}
