import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

/** The browser for tests and benchmarks: CHROMIUM_PATH, else Playwright's own, else one on the PATH. */
export function findChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = ["chromium", "google-chrome"].flatMap((name) => folders.map((folder) => join(folder, name)));
  return [process.env.CHROMIUM_PATH, chromium.executablePath(), ...onPath].find((path) => path && existsSync(path));
}

/** Keeps Chromium's own background traffic out of tests and measurements. */
export const QUIET_FLAGS = ["--disable-background-networking", "--disable-component-update", "--disable-quic"];
