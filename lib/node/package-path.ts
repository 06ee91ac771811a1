import { fileURLToPath } from "node:url";

/** Resolves a path inside the Tweetlens package. This code runs from dist/ when built, and from lib/node/ in tests. */
export function packagePath(path: string): string {
  return fileURLToPath(new URL(`${import.meta.url.endsWith(".ts") ? "../.." : ".."}/${path}`, import.meta.url));
}
