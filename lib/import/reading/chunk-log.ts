import type { Reason } from "../../dataset/receipt";
import { LIMITS } from "../limits";
import type { ChunkContent } from "./chunk-content";

export const LINES_SHOWN = 10;

export interface RejectedRow {
  line: number;
  reason: string;
  record: string;
}

export interface ChunkStatistics {
  /** The records that the container found, counted before any is read as a tweet. */
  records: number;
  reasons: Reason[];
  rejectedRows: RejectedRow[];
  /** The line ends in the chunk. */
  lines: number;
  legacyBytes: boolean;
  /** A column that was taken to repeat a mapped one differs from it in some row. */
  repeatDiffers: boolean;
  /** Only a chunk of tweets has it. */
  content?: ChunkContent;
}

/** Logs what happens to the records of one chunk. Lines are numbered from 0 at the start of the chunk. */
export class ChunkLog implements ChunkStatistics {
  records = 0;
  readonly reasons: Reason[] = [];
  readonly rejectedRows: RejectedRow[] = [];
  lines = 0;
  legacyBytes = false;
  repeatDiffers = false;
  /** The line and the text of the record now being read. They are asked for only when something is wrong. */
  where = { line: (): number => 0, record: (): string => "" };

  add(outcome: Reason["outcome"], reason: string): void {
    let entry = this.reasons.find((one) => one.reason === reason && one.outcome === outcome);
    if (!entry) this.reasons.push((entry = { outcome, reason, count: 0, lines: [] }));
    entry.count++;
    // A document may have all its records on one line.
    const line = entry.lines.length < LINES_SHOWN ? this.where.line() : undefined;
    if (line !== undefined && line !== entry.lines.at(-1)) entry.lines.push(line);
    if (outcome === "rejected" && this.rejectedRows.length < LIMITS.rejectedRows) {
      this.rejectedRows.push({
        line: this.where.line(),
        reason,
        record: this.where.record().slice(0, LIMITS.rejectedLength),
      });
    }
  }

  /** The log as plain data, which can be sent to another thread. */
  statistics(): ChunkStatistics {
    const { records, reasons, rejectedRows, lines, legacyBytes, repeatDiffers } = this;
    return { records, reasons, rejectedRows, lines, legacyBytes, repeatDiffers };
  }

  readonly sawLegacyBytes = (): void => {
    this.legacyBytes = true;
  };
}
