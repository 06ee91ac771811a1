"use client";

import { type Query, useIsFetching, useQueryClient } from "@tanstack/react-query";
import { RotateCw } from "lucide-react";
import type { ReactNode } from "react";
import { TransientError } from "@/lib/browser/errors";

const FAILED = { type: "active", predicate: ({ state }: Query) => state.error instanceof TransientError } as const;

/** A button that retries the page's queries, shown while any has failed with a temporary server or engine error. */
export function Retry({ className = "" }: { className?: string }): ReactNode {
  const client = useQueryClient();
  // Re-render whenever a fetch ends, since that is when a query can fail.
  useIsFetching();
  return (
    client.getQueryCache().findAll(FAILED).length > 0 && (
      <button className={`button button-primary ${className}`} onClick={() => client.refetchQueries(FAILED)}>
        <RotateCw size={14} aria-hidden /> Try again
      </button>
    )
  );
}
