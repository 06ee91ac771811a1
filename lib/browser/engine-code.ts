export const LOAD_FAULT =
  "The query engine could not be loaded. Check that Tweetlens is still running, and reload the page.";

let compiled: Promise<WebAssembly.Module> | undefined;

/** DuckDB's WebAssembly, from the app's own server. It is compiled once, for every worker of the tab. */
export function engineCode(): Promise<WebAssembly.Module> {
  return (compiled ??= WebAssembly.compileStreaming(fetch("/duckdb/duckdb-eh.wasm")).catch((cause: unknown) => {
    compiled = undefined;
    throw new Error(LOAD_FAULT, { cause });
  }));
}
