"use client";

// Connects the URL's query string to React through nuqs, which batches writes and shows them before the router does.
import { usePathname, useSearchParams } from "next/navigation";
import { parseAsNativeArrayOf, parseAsString, useQueryStates } from "nuqs";
import { NuqsAdapter } from "nuqs/adapters/next/app";
import { type ReactNode, createContext, use, useEffect, useLayoutEffect, useMemo, useState } from "react";
import { type UrlChange, applyChange, changedValues } from "./url-change";

interface Write {
  change: UrlChange;
  replace: boolean;
}

interface WriteState {
  path: string;
  /** The parameters written on this page. All others are read from the router. */
  names: string[];
  /** Writes that nuqs has not been given yet. */
  queue: Write[];
}

/** Every parameter may be repeated, so each is a list of strings here. The zod schemas give them their types. */
const REPEATED = parseAsNativeArrayOf(parseAsString);

const QueryStringContext = createContext<string | null>(null);

const merge = (writes: Write[]): UrlChange => Object.assign({}, ...writes.map(({ change }) => change));
const isEmpty = (change: UrlChange): boolean => Object.keys(change).length === 0;

let requestWrite: ((write: Write) => void) | undefined;

/** Changes the URL's parameters. With `replace`, as while typing, the change adds no entry to the history. */
export function changeUrl(change: UrlChange, replace = false): void {
  requestWrite?.({ change, replace });
}

/** The URL's parameters, including changes that have not reached the address bar yet. */
export function useUrlParams(): URLSearchParams {
  const query = use(QueryStringContext);
  if (query === null) throw new Error("useUrlParams must be used inside UrlParamsProvider.");
  return useMemo(() => new URLSearchParams(query), [query]);
}

/**
 * Queues each write, shows it at once, and passes it to nuqs when two conditions hold:
 * - nuqs has rendered with the write's parameter names. Cards build names such as `hashtags.top` at run time.
 * - The router has caught up with the previous write. It sets the address again when it renders a change, which would
 *   undo a later one.
 */
function QueryStringProvider({ children }: { children: ReactNode }): ReactNode {
  const path = usePathname();
  const routerParams = useSearchParams();
  const [state, setState] = useState<WriteState>({ path, names: [], queue: [] });
  // For one render after a change of page, nuqs still holds the previous page's values.
  if (state.path !== path) setState({ path, names: [], queue: [] });

  const [values, setValues] = useQueryStates(Object.fromEntries(state.names.map((name) => [name, REPEATED])));
  const { queue } = state;

  useLayoutEffect(() => {
    const dropQueue = (): void => setState((old) => ({ ...old, queue: [] }));
    addEventListener("popstate", dropQueue);
    requestWrite = (write) =>
      setState((old) => ({
        ...old,
        names: [...new Set([...old.names, ...Object.keys(write.change)])],
        queue: [...old.queue, write],
      }));
    return () => {
      removeEventListener("popstate", dropQueue);
      requestWrite = undefined;
    };
  }, []);

  useEffect(() => {
    if (queue.length === 0 || !isEmpty(changedValues(routerParams, values))) return;
    const changed = changedValues(routerParams, merge(queue));
    const history = queue.every(({ replace }) => replace) ? "replace" : "push";
    if (!isEmpty(changed)) void setValues(changed, { history });
    // eslint-disable-next-line react-hooks/set-state-in-effect -- The writes move to nuqs within one render.
    setState((old) => ({ ...old, queue: old.queue.filter((write) => !queue.includes(write)) }));
  }, [queue, routerParams, values, setValues]);

  const query = applyChange(routerParams, { ...values, ...merge(queue) }).toString();
  return <QueryStringContext value={query}>{children}</QueryStringContext>;
}

export function UrlParamsProvider({ children }: { children: ReactNode }): ReactNode {
  return (
    <NuqsAdapter>
      <QueryStringProvider>{children}</QueryStringProvider>
    </NuqsAdapter>
  );
}
