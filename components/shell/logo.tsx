import Link from "next/link";
import type { ReactNode } from "react";

export function Logo(): ReactNode {
  return (
    <Link
      prefetch={false}
      href="/"
      aria-label="Tweetlens: all datasets"
      className="flex shrink-0 items-center gap-2 text-base font-semibold tracking-tight"
    >
      <svg viewBox="0 0 32 32" className="size-7" aria-hidden>
        <rect width="32" height="32" rx="8" fill="var(--accent)" />
        <g fill="none" stroke="var(--on-accent)" strokeLinecap="round" strokeWidth="2.2">
          <circle cx="14.5" cy="14.5" r="8.2" />
          <path d="m20.8 20.8 4.7 4.7M11 17.5v-2M14.5 17.5v-6M18 17.5v-4" />
        </g>
      </svg>
      Tweetlens
    </Link>
  );
}
