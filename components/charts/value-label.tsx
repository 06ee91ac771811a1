import { MessageSquareText } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import type { ColumnType } from "@/lib/analyses/analysis";
import type { Filter } from "@/lib/query/filter/filter";
import { Handle } from "../ui/handle";
import { OutsideLink } from "../ui/outside-link";
import { labelOf } from "../view/format";
import { changeFilter, useHref } from "../view/url-state";

interface ValueProps {
  type: ColumnType;
  value: string | null;
  /** Shown in place of the value's usual name. */
  label?: string;
  /** The filter that selects this value's tweets. */
  pick: Partial<Filter> | null;
}

/** Shows a group's value. A handle links to its profile and a URL to its page; other values filter when clicked. */
export function ValueLabel({ type, value, label: name = labelOf(type, value), pick }: ValueProps): ReactNode {
  if (value !== null && (type === "author" || type === "account"))
    return <Handle account={value} label={labelOf(type, value)} />;
  if (value !== null && type === "link")
    return <OutsideLink url={value}>{value.replace(/^https:\/\//, "")}</OutsideLink>;
  if (value !== null && type === "video")
    return <OutsideLink url={`https://www.youtube.com/watch?v=${encodeURIComponent(value)}`}>{value}</OutsideLink>;
  const label = <bdi className={value === null ? "text-muted" : ""}>{name}</bdi>;
  return pick ? (
    <button className="text-left hover:underline" onClick={() => changeFilter(pick)}>
      {label}
    </button>
  ) : (
    label
  );
}

/** Opens the tweets behind a row in the reader. */
export function ReadLink({ label, pick }: { label: string; pick: Partial<Filter> }): ReactNode {
  const href = useHref();
  return (
    <Link
      href={href("/tweets", pick)}
      prefetch={false}
      data-snapshot="skip"
      aria-label={`Read the tweets: ${label}`}
      title="Read these tweets"
      className="inline-flex h-6 min-w-6 items-center justify-center gap-1 rounded px-1 align-middle text-xs whitespace-nowrap text-muted group-hover:text-accent hover:text-accent hover:underline"
    >
      <MessageSquareText size={14} aria-hidden />
      <span className="hidden @md:inline">Read</span>
    </Link>
  );
}
