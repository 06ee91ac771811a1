import type { ReactNode } from "react";
import type { ExampleTweet, FileReceipt } from "@/lib/dataset/receipt";
import { listFields, listMissingFields } from "@/lib/import/receipt-fields";
import { plural } from "../view/format";

const MAX_UNFOLDED = 12;
const TIME = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short", timeZone: "UTC" });

function Example({ time, handle, name, type, likes, text }: ExampleTweet): ReactNode {
  const details = [
    handle && `@${handle}`,
    time && `${TIME.format(new Date(time))} UTC`,
    type !== "original" && type,
    likes !== null && plural(likes, "like"),
  ].filter(Boolean);
  return (
    <li className="px-3 py-1.5">
      <p className="text-xs">
        {name && <bdi className="mr-1.5 font-medium text-ink">{name}</bdi>}
        {details.join(" · ")}
      </p>
      <p dir="auto" className={`line-clamp-2 ${text ? "text-ink" : "italic"}`}>
        {text || "No text"}
      </p>
    </li>
  );
}

function FieldList({ fields }: { fields: ReturnType<typeof listFields> }): ReactNode {
  return (
    <ul className="my-1 flex flex-wrap gap-1">
      {fields.map(({ label, columns }) => (
        <li key={label} title={columns ?? undefined} className="max-w-full truncate rounded-md bg-raised px-2 py-0.5">
          <span className="text-ink">{label}</span>
          {columns && (
            <>
              {" ← "}
              <bdi>{columns}</bdi>
            </>
          )}
        </li>
      ))}
    </ul>
  );
}

/** What was understood of a file of tweets: its first tweets, and the fields that were found. */
export function ReceiptContent({ file, open }: { file: FileReceipt; open: boolean }): ReactNode {
  const fields = listFields(file);
  const shown = fields.length > MAX_UNFOLDED + 3 ? MAX_UNFOLDED : fields.length;
  const missing = listMissingFields(file);
  return (
    <>
      {file.examples.length > 0 && (
        <details open={open}>
          <summary>First tweets, as they were read</summary>
          <ul className="my-1 grid grid-cols-1 divide-y rounded-lg border">
            {file.examples.map((example, at) => (
              <Example key={at} {...example} />
            ))}
          </ul>
        </details>
      )}
      {fields.length > 0 && (
        <details open={open}>
          <summary>Fields found ({fields.length})</summary>
          <FieldList fields={fields.slice(0, shown)} />
          {fields.length > shown && (
            <details className="mb-1 ml-3">
              <summary>{fields.length - shown} more</summary>
              <FieldList fields={fields.slice(shown)} />
            </details>
          )}
          {missing.length > 0 && <p className="mb-1">Not found: {missing.join(", ")}.</p>}
        </details>
      )}
    </>
  );
}
