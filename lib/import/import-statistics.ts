import { textColumn } from "../dataset/buffers/columns";
import type { Writer } from "../dataset/database";
import { type FileReceipt, blankFileReceipt } from "../dataset/receipt";
import { BUILT_IN_FIELDS } from "../tweet/fields";
import { InputError } from "../tweet/input-error";
import { type Findings, findWarnings } from "./import-warnings";
import { LIMITS } from "./limits";
import type { FilePlan } from "./planning/plan";
import { MAX_EXAMPLES } from "./reading/chunk-content";
import { type ChunkStatistics, LINES_SHOWN } from "./reading/chunk-log";

const FIELD_NAMES = Object.keys(BUILT_IN_FIELDS);
const LEGACY = "Bytes that are not UTF-8 were read as Windows-1252.";

export interface TweetCounts extends Record<"kept" | "duplicates" | "repaired" | "damagedIds" | "truncated", number> {
  reusedIds: boolean;
  earlierVersions: number;
  conflicts: number;
}

/** Keeps one file's part of the receipt, chunk by chunk. */
export class ImportStatistics {
  readonly receipt: FileReceipt;
  private line = 1;
  private readonly findings: Findings = { withMarkup: 0, conflicts: 0 };

  constructor(
    private readonly plan: FilePlan,
    private readonly writer: Pick<Writer, "append">,
  ) {
    const { name, format, holds, notes, error, mapping, sidecarColumns, dateOrder } = plan;
    const mapped = Object.entries(holds === "tweets" ? mapping : {})
      .map(([field, columns]) => [field, columns.filter((column) => !plan.assumed?.includes(column)).join(", ")])
      .filter(([, columns]) => columns);
    const columns = sidecarColumns ? { ...sidecarColumns } : Object.fromEntries(mapped);
    this.receipt = { ...blankFileReceipt(name), format, holds, error, columns, notes: [...notes] };
    if (dateOrder) this.note(`Dates were read ${dateOrder.replace("-", " ")}.`);
  }

  note(note: string): void {
    if (!this.receipt.notes.includes(note)) this.receipt.notes.push(note);
  }

  /** Counts rows that were kept or found to be duplicates. */
  count(kept: number, duplicates: number): void {
    this.receipt.kept += kept;
    this.receipt.duplicates += duplicates;
  }

  countTweets(counts: TweetCounts): void {
    const { kept, duplicates, repaired, damagedIds, truncated, reusedIds, earlierVersions } = counts;
    this.findings.conflicts += counts.conflicts;
    this.count(kept, duplicates);
    this.receipt.repaired += repaired;
    this.receipt.damaged_ids += damagedIds;
    this.receipt.truncated += truncated;
    if (reusedIds) this.note("Its ids are row numbers that an earlier file gives to other tweets. All were kept.");
    if (earlierVersions > 0) this.note("Its duplicates include earlier versions of edited posts.");
  }

  /** Called once a file of tweets has been read. */
  finish(): void {
    const { receipt } = this;
    if (receipt.kept + receipt.duplicates === 0) receipt.error ??= whyEmpty(receipt);
  }

  /** Called once the own columns of all files are known. */
  addWarnings(): void {
    if (this.receipt.holds === "tweets") this.receipt.warnings = findWarnings(this.plan, this.receipt, this.findings);
  }

  async add({ records, reasons, rejectedRows, lines, legacyBytes, content }: ChunkStatistics): Promise<void> {
    const { receipt } = this;
    receipt.read += records;
    if (content) {
      receipt.found = FIELD_NAMES.filter((name) => receipt.found.includes(name) || content.found.includes(name));
      receipt.examples = [...receipt.examples, ...content.examples].slice(0, MAX_EXAMPLES);
      this.findings.withMarkup += content.withMarkup;
    }
    const rows = rejectedRows.slice(0, Math.max(LIMITS.rejectedRows - receipt.rejected, 0));
    if (rows.length > 0) {
      await this.writer.append("rejected_rows", {
        file: textColumn(rows.map(() => receipt.name)),
        line: Int32Array.from(rows, ({ line }) => this.line + line),
        reason: textColumn(rows.map(({ reason }) => reason)),
        record: textColumn(rows.map(({ record }) => record)),
      });
    }
    for (const { outcome, reason, count, lines: where } of reasons) {
      let entry = receipt.reasons.find((one) => one.reason === reason && one.outcome === outcome);
      if (!entry) receipt.reasons.push((entry = { outcome, reason, count: 0, lines: [] }));
      entry.count += count;
      entry.lines = [...new Set([...entry.lines, ...where.map((line) => this.line + line)])].slice(0, LINES_SHOWN);
      if (outcome === "skipped" || outcome === "rejected") receipt[outcome] += count;
    }
    if (legacyBytes) this.note(LEGACY);
    this.line += lines;
  }

  /** Records an input error that stopped the reading of the file. Any other error is rethrown. */
  stopped(error: unknown): void {
    if (!(error instanceof InputError)) throw error;
    const { read } = this.receipt;
    this.receipt.error =
      read > 0 ? `${error.message} The ${read.toLocaleString("en")} rows before that were read.` : error.message;
  }
}

/** Why nothing can be imported from these files, in one sentence. */
export function noTweetsError(files: readonly Pick<FileReceipt, "name" | "holds" | "error">[]): InputError {
  const failed = files.filter(({ error }) => error);
  const [first] = failed.length > 0 ? failed : files;
  if (!first) return new InputError("There are no files to read.");
  const others = failed.length > 1 ? ` ${failed.length - 1} more of the files could not be read either.` : "";
  const why =
    first.error ??
    `It holds ${first.holds === "account" ? "an archive's account" : first.holds} but no text. Give it together with the tweets that it belongs to.`;
  return new InputError(`No tweets in ${first.name}. ${why}${others}`);
}

function whyEmpty({ read, reasons }: FileReceipt): string {
  const [commonest] = reasons
    .filter(({ outcome }) => outcome === "rejected" || outcome === "skipped")
    .sort((a, b) => b.count - a.count);
  if (!commonest) return "It has a header but no rows.";
  return `None of its ${read.toLocaleString("en")} rows is a tweet; line ${commonest.lines[0]}: ${commonest.reason}.`;
}
