// Runs DuckDB's worker with a module that the page has already compiled. Otherwise every worker would download and
// compile the 34 MB again, and two concurrent downloads can fail in a private window's small cache.
globalThis.onmessage = ({ data: module }) => {
  WebAssembly.instantiateStreaming = async (_, imports) => ({
    module,
    instance: await WebAssembly.instantiate(module, imports),
  });
  failShortWrites(globalThis.FileSystemSyncAccessHandle?.prototype);
  globalThis.importScripts("duckdb/duckdb-browser-eh.worker.js");
};

// When storage is full, a browser may return a wrong byte count instead of throwing, and DuckDB would retry forever.
function failShortWrites(handles) {
  const write = handles?.write;
  if (!write) return;
  handles.write = function (bytes, options) {
    const written = write.call(this, bytes, options);
    if (written !== bytes.byteLength) throw new Error("The storage quota has been exceeded.");
    return written;
  };
}
