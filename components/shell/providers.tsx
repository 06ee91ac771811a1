"use client";

import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { type ReactNode, useLayoutEffect, useState } from "react";
import { z } from "zod";
import { restoreTheme } from "./theme-toggle";

// By default zod tries `new Function`, which the Content Security Policy blocks and reports.
z.config({ jitless: true });

// Dataset files are immutable, so results never go stale. Queries also run offline.
const defaultOptions = {
  queries: { staleTime: Infinity, retry: false, networkMode: "always", structuralSharing: false },
  mutations: { networkMode: "always" },
} as const;

export function Providers({ children }: { children: ReactNode }): ReactNode {
  const [client] = useState(() => new QueryClient({ defaultOptions }));
  useLayoutEffect(restoreTheme, []);
  return <QueryClientProvider client={client}>{children}</QueryClientProvider>;
}
