import { useMutation } from "@tanstack/react-query";
import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { backendOf } from "@/lib/browser/backend/backend-of";
import type { DatasetEntry } from "@/lib/browser/storage/store";
import type { FileReceipt, Receipt } from "@/lib/dataset/receipt";
import { Notice } from "../ui/notice";
import { downloadCsv } from "../view/download";
import { sumOf } from "../findings/findings";
import { formatCount, plural } from "../view/format";
import { ReceiptColumns } from "./receipt-columns";
import { ReceiptContent } from "./receipt-content";
import { type ApplyFix, ReceiptWarnings } from "./receipt-warnings";

const KEPT_AS = {
  tweets: "tweet",
  labels: "label",
  columns: "row",
  times: "time",
  groups: "account",
  videos: "video",
  searches: "row",
};

function FileLines({ file, open }: { file: FileReceipt; open: boolean }): ReactNode {
  const { name, format, holds, kept, reasons, notes, error } = file;
  return (
    <li className="py-2.5 wrap-anywhere">
      <p className="flex flex-wrap items-baseline gap-x-2">
        <bdi className="font-medium">{name}</bdi>
        <span className="text-muted">{holds === "nothing" ? "Left out" : format}</span>
        {holds !== "nothing" && holds !== "account" && holds !== "context" && (
          <span className="ml-auto tabular-nums">{plural(kept, KEPT_AS[holds])}</span>
        )}
      </p>
      <ul className="mt-0.5 grid gap-0.5 text-[13px] text-muted">
        {error && <li className="text-danger">{error}</li>}
        {reasons.map(({ outcome, reason, count, lines }) => (
          <li key={outcome + reason} className={outcome === "rejected" ? "text-danger" : ""}>
            {outcome === "noted" ? plural(count, "row") : `${formatCount(count)} ${outcome}`}: {reason} (
            {count === 1 ? "line" : "lines"} {lines.map(formatCount).join("; ")}
            {count > lines.length && "; …"})
          </li>
        ))}
        {notes.map((note) => (
          <li key={note}>{note}</li>
        ))}
      </ul>
      <div className="mt-1 grid grid-cols-1 gap-1 text-[13px] text-muted">
        {holds === "tweets" && <ReceiptContent file={file} open={open} />}
        <ReceiptColumns file={file} open={open} />
      </div>
    </li>
  );
}

export function FileReceipts({ files }: { files: readonly FileReceipt[] }): ReactNode {
  // Of files that are read alike, only the first is unfolded.
  const layouts = files.map(({ format, columns, own_columns }) => JSON.stringify([format, columns, own_columns]));
  return (
    <ul
      aria-label="Files"
      tabIndex={0}
      className={`divide-y border-y ${files.length > 3 ? "max-h-[32rem] overflow-y-auto" : ""}`}
    >
      {files.map((file, index) => (
        <FileLines key={index} file={file} open={layouts.indexOf(layouts[index]!) === index} />
      ))}
    </ul>
  );
}

interface ReceiptProps {
  entry: DatasetEntry;
  receipt: Receipt;
  /** Only just after an import are the files still at hand. */
  onFix?: ApplyFix;
}

/** What became of every row of an import. */
export function ReceiptView({ entry, receipt, onFix }: ReceiptProps): ReactNode {
  const { read, kept, duplicates, skipped, rejected, repaired, damaged_ids, truncated, files } = receipt;
  const rejectedRows = useMutation({
    async mutationFn() {
      const rows = await backendOf(entry).rejectedRows();
      downloadCsv(`${entry.name} rejected rows`, ["file", "line", "reason", "record"], rows);
    },
  });
  const figures = { "Rows read": read, Kept: kept, Duplicates: duplicates, "Not tweets": skipped, Rejected: rejected };
  const among = [
    repaired > 0 && `${plural(repaired, "row")} repaired`,
    damaged_ids > 0 && `${plural(damaged_ids, "id")} damaged by a spreadsheet`,
    truncated > 0 && `${plural(truncated, "text")} truncated`,
  ].filter(Boolean);

  return (
    <div className="grid grid-cols-1 gap-4">
      <dl className="grid grid-cols-3 gap-3 sm:grid-cols-5">
        {Object.entries(figures).map(([label, count]) => (
          <div key={label}>
            <dt className="text-xs text-muted">{label}</dt>
            <dd
              className={`text-lg font-semibold tabular-nums ${label === "Rejected" && count > 0 ? "text-danger" : ""}`}
            >
              {formatCount(count)}
            </dd>
          </div>
        ))}
      </dl>
      {among.length > 0 && <p className="text-muted">Among the kept: {among.join(", ")}.</p>}
      <ReceiptWarnings files={files} onFix={onFix} />
      <FileReceipts files={files} />
      {sumOf(files, (file) => file.rejected) > 0 && (
        <button
          className="button justify-self-start"
          disabled={rejectedRows.isPending}
          onClick={() => rejectedRows.mutate()}
        >
          <Download size={14} aria-hidden /> Download the rejected rows
        </button>
      )}
      {rejectedRows.error && <Notice>{rejectedRows.error.message}</Notice>}
    </div>
  );
}
