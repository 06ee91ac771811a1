// Brings a checkout to the point where it runs: packages installed, app built and, with --browser, Chromium present.
// It runs before anything is installed, so it imports only from Node at the top.
import { execSync } from "node:child_process";
import { existsSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const SOURCES = ["app", "components", "lib", "public", "scripts", "next.config.ts", "package-lock.json"];

function lastChange(path) {
  if (!existsSync(path) || path.endsWith(".test.ts")) return 0;
  const stats = statSync(path);
  if (!stats.isDirectory()) return stats.mtimeMs;
  return Math.max(stats.mtimeMs, ...readdirSync(path).map((name) => lastChange(join(path, name))));
}

const run = (command) => execSync(command, { stdio: "inherit" });

// npm writes its own record of node_modules at the end of every install.
if (lastChange("node_modules/.package-lock.json") < lastChange("package-lock.json")) run("npm ci --include=dev");

const STAMP = ".next/ready";
if (!existsSync("dist/cli.js") || lastChange(STAMP) < Math.max(...SOURCES.map(lastChange))) {
  run("npm run build");
  writeFileSync(STAMP, "");
}

if (process.argv.includes("--browser")) {
  const { findChromium } = await import("./find-chromium.js");
  const installers = ["npx playwright install chromium"];
  // Debian's package brings the libraries that Chromium needs, and installs on networks that allow no other download.
  if (process.getuid?.() === 0 && existsSync("/etc/debian_version")) {
    installers.unshift("apt-get update -qq && apt-get install -y -qq chromium");
  }
  for (const installer of installers) {
    if (findChromium()) break;
    try {
      run(installer);
    } catch {
      console.error(`"${installer}" failed.`);
    }
  }
  if (!findChromium()) {
    console.error("Chromium could not be installed. Install it, or set CHROMIUM_PATH to a Chrome or Chromium program.");
    process.exit(1);
  }
}
