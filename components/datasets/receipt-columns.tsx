import type { ReactNode } from "react";
import { type FileReceipt, groupLeftOutColumns } from "@/lib/dataset/receipt";
import { COLUMN_LIMITS } from "@/lib/import/own-columns/column-plan";
import { formatCount } from "../view/format";

/** Up to this many own columns are listed without a click. */
const MAX_UNFOLDED = 12;

/** What became of each column of a file. */
export function ReceiptColumns({ file, open }: { file: FileReceipt; open: boolean }): ReactNode {
  const { own_columns: own, left_out_columns: leftOut } = file;
  const overLimit = leftOut.filter(({ reason }) => COLUMN_LIMITS.some((limit) => limit.reason === reason)).length;
  return (
    <>
      {own.length > 0 && (
        <details open={open && own.length <= MAX_UNFOLDED}>
          <summary>Own columns kept ({formatCount(own.length)})</summary>
          <ul className="my-1 flex flex-wrap gap-1">
            {own.map(({ name, kind, note }) => (
              <li key={name} className="rounded-md bg-raised px-2 py-0.5">
                <bdi className="mr-0.5 font-medium text-ink">{name}</bdi> {kind}
                {note && <bdi>: {note}</bdi>}
              </li>
            ))}
          </ul>
        </details>
      )}
      {leftOut.length > 0 && (
        <details>
          <summary className={overLimit > 0 ? "text-caution" : ""}>
            Columns left out ({formatCount(leftOut.length)}
            {overLimit > 0 && `, of which ${formatCount(overLimit)} are over the limit`})
          </summary>
          <ul className="my-1 grid gap-1">
            {groupLeftOutColumns(file).map(([reason, names]) => (
              <li key={reason}>
                <bdi className="text-ink">{reason.replace(/^./, (first) => first.toUpperCase())}:</bdi>{" "}
                {names.map((name, at) => (
                  <span key={name}>
                    {at > 0 && ", "}
                    <bdi>{name}</bdi>
                  </span>
                ))}
              </li>
            ))}
          </ul>
        </details>
      )}
    </>
  );
}
