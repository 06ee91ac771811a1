"use client";

import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { type ReactNode, useLayoutEffect, useState } from "react";
import { z } from "zod";
import { restoreTheme } from "./theme-toggle";

// Left alone, zod tries `new Function`, which the page's policy forbids and reports.
z.config({ jitless: true });

// A sealed dataset never changes, so an answer never goes stale; and none of this work needs a network.
const defaultOptions = {
  queries: { staleTime: Infinity, retry: false, networkMode: "always", structuralSharing: false },
  mutations: { networkMode: "always" },
} as const;

export function Providers({ children }: { children: ReactNode }): ReactNode {
  const [client] = useState(() => new QueryClient({ defaultOptions }));
  useLayoutEffect(restoreTheme, []);
  return <QueryClientProvider client={client}>{children}</QueryClientProvider>;
}
