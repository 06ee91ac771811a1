import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readFileSync, readdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { expect, test } from "@playwright/test";

// The command line's page comes first, since it makes the dataset that the others read.
const PAGES = [
  ...new Set(["docs/cli.md", "README.md", "NOTICE.md", ...readdirSync("docs").map((name) => `docs/${name}`)]),
].filter((path) => path.endsWith(".md"));
const read = (path: string) => readFileSync(path, "utf8");

/** These never exit, or need a cluster, a download or the reader's own model. Other tests cover them. */
const SKIPPED_COMMANDS = / serve| --spark | --model (encoder|\.\/|\S+\.json)| other\.duckdb/;

test("the commands in the docs run", () => {
  const cwd = test.info().outputDir;
  cpSync("e2e/fixtures", join(cwd, "e2e/fixtures"), { recursive: true });
  const commands = PAGES.flatMap((path) => [...read(path).matchAll(/```sh\n(.*?)```/gs)])
    .flatMap(([, block]) => block!.split("\n"))
    .map((line) => line.replace("node bin/tweetlens.js", "tweetlens"))
    .filter((line) => line.startsWith("tweetlens ") && !SKIPPED_COMMANDS.test(line));
  expect(commands.length).toBeGreaterThan(10);
  for (const command of commands) {
    const { status, stderr } = spawnSync(`node "${resolve("bin/tweetlens.js")}"${command.slice("tweetlens".length)}`, {
      cwd,
      shell: true,
      encoding: "utf8",
    });
    expect.soft(status, `${command}\n${stderr}`).toBe(0);
  }
});

test("every link in the docs leads to a file, and to a heading in it", () => {
  const anchorsOf = (path: string) =>
    Array.from(read(path).matchAll(/^#+ (.*)/gm), ([, title]) =>
      title!
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  for (const page of PAGES)
    for (const [link, file, anchor] of read(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)) {
      const path = file ? join(dirname(page), file) : page;
      expect.soft(existsSync(path) && (!anchor || anchorsOf(path).includes(anchor)), `${page}: ${link}`).toBe(true);
    }
});
