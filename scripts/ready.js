// Prepares a checkout: installs packages, builds the app and, with --browser, installs Chromium. With --packages, it
// only installs packages.
// It is also npm's `prepare` script, so a tarball or an install from git is already built.
// It runs before anything is installed, so its top-level imports are all Node built-ins.
import { execSync } from "node:child_process";
import { existsSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const SOURCES = ["app", "components", "lib", "public", "scripts", "next.config.ts", "package-lock.json"];
const NOT_SOURCE = /\.test\.ts$|^public.(duckdb|onnx|licences\.txt)$/;

function lastChange(path) {
  if (!existsSync(path) || NOT_SOURCE.test(path)) return 0;
  const stats = statSync(path);
  if (!stats.isDirectory()) return stats.mtimeMs;
  return Math.max(stats.mtimeMs, ...readdirSync(path).map((name) => lastChange(join(path, name))));
}

// Send output to standard error, because `npm pack` runs this and its callers read a file name from standard output.
const run = (command) => execSync(command, { stdio: ["inherit", 2, 2] });

// npm writes its own record of node_modules at the end of every install.
const installed = lastChange("node_modules/.package-lock.json");
const justInstalled = installed > 0 && ["ci", "install"].includes(process.env.npm_command);
// No package needs its install script, and our own would run this file again.
if (!justInstalled && installed < lastChange("package-lock.json"))
  run("npm ci --include=dev --ignore-scripts --global=false --dry-run=false");

const STAMP = "dist/app/ready";
const stale = !existsSync("dist/cli.js") || lastChange(STAMP) < Math.max(...SOURCES.map(lastChange));
if (stale && !process.argv.includes("--packages")) {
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
