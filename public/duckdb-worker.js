// Runs DuckDB's own worker on a module that the page has compiled already. Left alone, every such worker would download
// and compile the 34 MB again, and two downloads at once can fail in a private window's small cache.
globalThis.onmessage = ({ data: module }) => {
  WebAssembly.instantiateStreaming = async (_, imports) => ({
    module,
    instance: await WebAssembly.instantiate(module, imports),
  });
  globalThis.importScripts("duckdb/duckdb-browser-eh.worker.js");
};
