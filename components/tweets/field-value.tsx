import type { ReactNode } from "react";
import { columnTypeOf } from "@/lib/analyses/field-params";
import type { valueIn } from "@/lib/analyses/reader/row-columns";
import { type Field, zoneOf } from "@/lib/dataset/fields";
import { clickableUrl } from "@/lib/tweet/links";
import { Handle } from "../ui/handle";
import { OutsideLink } from "../ui/outside-link";
import { formatCount, formatDay, formatValue, labelOf } from "../view/format";
import { shortenLink } from "./tweet-text";

interface FieldValueProps {
  field: Field;
  value: ReturnType<typeof valueIn>;
  zone: string;
  /** Without links, for a cell that is cut short. */
  plain?: boolean;
}

/** One tweet's value of any field. An address, such as an avatar's, is a link, and nothing is loaded from it. */
export function FieldValue({ field, value, zone, plain }: FieldValueProps): ReactNode {
  if (value === null) return <span className="text-muted">{field.origin === "model" ? "Not scored" : "–"}</span>;
  if (Array.isArray(value)) {
    if (value.length === 0) return "None";
    return value.map((item, at) => (
      <span key={at}>
        {at > 0 && ", "}
        <FieldValue field={field} value={item} zone={zone} plain={plain} />
      </span>
    ));
  }
  if (typeof value === "boolean") return value ? "Yes" : "No";
  // A file's own number may be a year or a code, so it is shown as it is.
  if (typeof value === "number")
    return field.origin === "built-in" && Number.isInteger(value) ? formatCount(value) : String(value);
  if (field.kind === "time")
    return field.origin === "file" && field.dateOnly
      ? formatDay(value, zoneOf(field, zone))
      : formatValue("instant", value, zone);
  const type = columnTypeOf(field);
  if (!plain && (type === "author" || type === "account")) return <Handle account={value} />;
  if (!clickableUrl(value) || /\s/.test(value)) return <bdi>{labelOf(type, value)}</bdi>;
  return plain ? shortenLink(value) : <OutsideLink url={value} className="link inline-block min-h-6" />;
}
