// Writes the browser-only app into out/: npm run build:static [-- --under /PATH]
import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { program } from "commander";
import { withPolicyTag } from "../lib/server/page-policy";

const given: string = program.option("--under <path>", "the path that the site will be at", "/").parse().opts().under;
if (!/^[\w.~/-]*$/.test(given))
  program.error(`"${given}" is not a path. Give one such as /tweetlens, without the host.`);
const under = `/${given.split("/").filter(Boolean).join("/")}`;

execFileSync(process.execPath, ["scripts/build-app.js"], {
  stdio: "inherit",
  env: { ...process.env, TWEETLENS_STATIC_UNDER: under },
});
for (const name of readdirSync("out", { recursive: true, encoding: "utf8" }).filter((one) => one.endsWith(".html")))
  writeFileSync(join("out", name), withPolicyTag(readFileSync(join("out", name), "utf8")));
// Without it, GitHub Pages leaves out folders whose names start with an underscore.
writeFileSync("out/.nojekyll", "");
console.log(`The site is in out/. Serve that folder at ${under}`);
