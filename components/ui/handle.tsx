import Link from "next/link";
import type { ReactNode } from "react";
import { formatHandle } from "../view/format";
import { useHref } from "../view/url-state";

/** An account's handle, linked to its profile. */
export function Handle({ account, className = "" }: { account: string; className?: string }): ReactNode {
  const href = useHref();
  return (
    <Link
      href={href("/profile", { author: [account], mention: [], toward: [] })}
      prefetch={false}
      className={`link ${className}`}
    >
      <bdi>{formatHandle(account)}</bdi>
    </Link>
  );
}
