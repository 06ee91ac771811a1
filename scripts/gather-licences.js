// The built app bundles third-party code, fonts and data. This collects their licences, and ours, into one file.
import { existsSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join } from "node:path";

const read = (path) => readFileSync(path, "utf8");
const IMPORT = /(?:\bfrom |\bimport\(|^@?import )"((?:@[\w.-]+\/)?\w[\w.:-]*)[^"]*"/gm;

const imported = ["app", "components", "lib"]
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
  .filter((path) => /\.(tsx?|css)$/.test(path) && !/\.test\.|\b(testing|fixtures)\b/.test(path))
  .flatMap((path) => Array.from(read(path).matchAll(IMPORT), ([, name]) => name))
  .filter((name) => !isBuiltin(name));

/** Each package's notice, by its folder. */
const notices = new Map();

function gather(name, from) {
  const folder = join(from, "node_modules", name);
  if (!existsSync(folder)) return from === "." ? undefined : gather(name, dirname(from));
  if (notices.has(folder) || name.startsWith("@types/")) return;
  const { version, license, dependencies = {} } = JSON.parse(read(join(folder, "package.json")));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((file) => file.isFile() && /^(licen[cs]e|notice|copying)/i.test(file.name))
    .map((file) => read(join(folder, file.name)).trim());
  notices.set(folder, [`${name} ${version} (${license ?? "see below"})`, ...texts].join("\n\n"));
  for (const needed of Object.keys(dependencies)) gather(needed, folder);
}

for (const name of imported) gather(name, ".");
const all = [read("LICENSE"), read("NOTICE.md"), ...[...notices.values()].sort()];
writeFileSync("public/licences.txt", `${all.join(`\n\n${"=".repeat(80)}\n\n`)}\n`);
