import { fileURLToPath } from "node:url";

/** A path under Tweetlens's own folder. This code runs from dist/ when it is built, and from lib/node/ in tests. */
export function installed(path: string): string {
  return fileURLToPath(new URL(`${import.meta.url.endsWith(".ts") ? "../.." : ".."}/${path}`, import.meta.url));
}
