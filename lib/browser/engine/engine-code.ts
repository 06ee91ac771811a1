import { LOAD_ERROR, TransientError } from "../errors";
import { ownUrl } from "../site";

let compiled: Promise<WebAssembly.Module> | undefined;

async function compile(): Promise<WebAssembly.Module> {
  const response = await fetch(ownUrl("duckdb/duckdb-eh.wasm"));
  // Browsers cache compiled code only when streaming, which needs a content type that some static hosts do not send.
  return response.headers.get("content-type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

/** DuckDB's WebAssembly, from the app's own server. It is compiled once, for every worker of the tab. */
export function engineCode(): Promise<WebAssembly.Module> {
  return (compiled ??= compile().catch((cause: unknown) => {
    compiled = undefined;
    throw new TransientError(LOAD_ERROR, { cause });
  }));
}
