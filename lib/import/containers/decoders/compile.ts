import { readDecoderFile } from "#decoder-files";
import { startsWith } from "../bytes";
import type { DecoderName } from "./installed-files";

/**
 * Compiles a library's WebAssembly. The packages for xz and Zstandard hold theirs as base64 inside a script, which is not
 * run: those scripts share one instance among all files, lose output or ignore errors, and one loads a `data:` URL, which
 * the page's policy forbids. Their versions are pinned, because the modules are called directly.
 */
export async function compileDecoder(name: DecoderName): Promise<WebAssembly.Module> {
  const file = await readDecoderFile(name);
  if (startsWith(file, "\0asm")) return WebAssembly.compile(file);
  const [code] = /AGFzbQ[\w+/]+=*/.exec(new TextDecoder().decode(file))!;
  return WebAssembly.compile(Uint8Array.from(atob(code), (character) => character.charCodeAt(0)));
}
