const PAGE = 65_536;

/** Instantiates a WebAssembly kernel with its own memory. `code` is the base64 that `npm run build:wasm` wrote. */
export function startKernel<Exports>(code: string): Exports & { memory: WebAssembly.Memory } {
  const bytes = Uint8Array.from(atob(code), (character) => character.charCodeAt(0));
  return new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as Exports & { memory: WebAssembly.Memory };
}

/** Grows a memory to at least `size` bytes. Views of its earlier buffer are then empty. */
export function reserve(memory: WebAssembly.Memory, size: number): ArrayBuffer {
  memory.grow(Math.max(Math.ceil((size - memory.buffer.byteLength) / PAGE), 0));
  return memory.buffer;
}
