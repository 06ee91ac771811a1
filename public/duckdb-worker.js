// Runs DuckDB's own worker on a module that the page has compiled already. Left alone, every such worker would download
// and compile the 34 MB again, and two downloads at once can fail in a private window's small cache.
globalThis.onmessage = ({ data: module }) => {
  WebAssembly.instantiateStreaming = async (_, imports) => ({
    module,
    instance: await WebAssembly.instantiate(module, imports),
  });
  failShortWrites(globalThis.FileSystemSyncAccessHandle?.prototype);
  globalThis.importScripts("duckdb/duckdb-browser-eh.worker.js");
};

// When storage is full, a browser may give a wrong count of bytes rather than throw, and DuckDB would try again for ever.
function failShortWrites(handles) {
  const write = handles?.write;
  if (!write) return;
  handles.write = function (bytes, options) {
    const written = write.call(this, bytes, options);
    if (written !== bytes.byteLength) throw new Error("The storage quota has been exceeded.");
    return written;
  };
}
