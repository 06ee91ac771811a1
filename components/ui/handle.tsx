import Link from "next/link";
import type { ReactNode } from "react";
import { useProfileHref } from "../profile/profile-link";
import { formatHandle } from "../view/format";

/** An account's handle, linked to its profile. */
export function Handle({
  account,
  label = formatHandle(account),
  className = "",
}: {
  account: string;
  label?: string;
  className?: string;
}): ReactNode {
  const profileHref = useProfileHref();
  return (
    <Link href={profileHref(account)} prefetch={false} className={`link ${className}`}>
      <bdi>{label}</bdi>
    </Link>
  );
}
