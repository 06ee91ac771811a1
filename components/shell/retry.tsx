"use client";

import { type Query, useIsFetching, useQueryClient } from "@tanstack/react-query";
import { RotateCw } from "lucide-react";
import type { ReactNode } from "react";
import { TransientError } from "@/lib/browser/errors";

const FAILED = { type: "active", predicate: ({ state }: Query) => state.error instanceof TransientError } as const;

/** While any of the page's answers is missing through a fault of the server or the engine, this offers to ask for them all again. */
export function Retry({ className = "" }: { className?: string }): ReactNode {
  const client = useQueryClient();
  // A query fails only at the end of a fetch, so this renders again whenever one may have.
  useIsFetching();
  return (
    client.getQueryCache().findAll(FAILED).length > 0 && (
      <button className={`button button-primary ${className}`} onClick={() => client.refetchQueries(FAILED)}>
        <RotateCw size={14} aria-hidden /> Try again
      </button>
    )
  );
}
