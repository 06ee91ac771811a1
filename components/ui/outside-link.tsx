import type { ReactNode } from "react";
import { clickableUrl } from "@/lib/tweet/links";

/** A link from users' data. Anything but an http or https address stays plain text. */
export function OutsideLink({
  url,
  className = "link",
  children = url,
}: {
  url: string;
  className?: string;
  children?: ReactNode;
}): ReactNode {
  const href = clickableUrl(url);
  if (!href) return children;
  return (
    <a href={href} target="_blank" rel="noopener noreferrer nofollow" className={className}>
      {children}
    </a>
  );
}
