// Installs Tweetlens as a user would: from a tarball, from git (committed files only), and as a static site.
import { execFile } from "node:child_process";
import { once } from "node:events";
import {
  createReadStream,
  existsSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { extname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { type Page, expect, test } from "@playwright/test";
import { serveWith } from "../../scripts/start-server";
import { CONTAINERS, FLOOD, card, choose, expectBars, openDashboard, visit, watch } from "../dashboard";

// Remove the node_modules/.bin folders that `npm run` adds, so that the installed command cannot use this checkout's
// tools.
const env = {
  ...process.env,
  PATH: process.env
    .PATH!.split(":")
    .filter((path) => !path.includes("node_modules/.bin"))
    .join(":"),
};
const run = async (cwd: string, command: string, ...words: string[]) =>
  (await promisify(execFile)(command, words, { cwd, env })).stdout;

let folder: string;
test.beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), "tweetlens install "))));
test.afterEach(() => rmSync(folder, { recursive: true, force: true }));

async function doMainJob(page: Page, url: string) {
  const errors = watch(page, url);
  page.context().on("response", (response) => void (response.status() < 400 || errors.push(response.url())));
  await Promise.all([page.waitForEvent("worker"), page.goto(`${url}/`)]);
  await choose(page, page.getByRole("button", { name: "Choose files" }), FLOOD);
  await openDashboard(page);
  await expectBars(card(page, "Top hashtags"), ["#Flood 5 3 authors", "#Help 2 2 authors"]);
  await card(page, "Top categories").getByRole("button", { name: "Filter by Donations" }).click();
  await visit(page, "Sentiment");
  await expect(card(page, "Sentiment").getByRole("listitem").first()).toBeVisible();
  await page.reload();
  await expect(page.getByLabel("Selected tweets")).toHaveText("3 of 8 tweets");
  await expect(page.getByRole("navigation").getByRole("link", { name: "Sentiment" })).toHaveAttribute(
    "aria-current",
    "page",
  );
  // Their decoders are files of their own, which the site must find.
  await Promise.all([page.waitForEvent("worker"), page.goto(`${url}/`)]);
  await choose(page, page.getByRole("button", { name: "Choose files" }), CONTAINERS);
  await expect(card(page, "Receipt")).toContainText("4 tweets imported");
  expect(errors).toEqual([]);
}

async function installAndUse(page: Page, source: string) {
  writeFileSync(join(folder, "package.json"), "{}");
  await run(folder, "npm", "install", "--no-audit", "--prefer-offline", source);
  const modules = join(folder, "node_modules");
  expect(readdirSync(modules).filter((name) => /^(typescript|esbuild|tsx|@?tailwindcss)$/.test(name))).toEqual([]);
  // Next installs its compiler as a dependency. Remove it, to check that serving does not need it.
  for (const name of readdirSync(join(modules, "@next")).filter((one) => one.startsWith("swc")))
    rmSync(join(modules, "@next", name), { recursive: true });

  const command = join(modules, ".bin", "tweetlens");
  await run(folder, command, "label", resolve("e2e/fixtures/flood"), "--out", "flood.duckdb");
  const { rows } = JSON.parse(await run(folder, command, "query", "top-hashtags", "flood.duckdb", "--json"));
  expect(rows).toMatchObject([{ hashtag: "Flood" }, { hashtag: "Help" }]);
  const packed = await run(folder, command, "query", "summary", resolve("e2e/fixtures/containers"), "--json");
  expect(JSON.parse(packed)).toMatchObject({ rows: [{ tweets: 4 }] });

  const server = await serveWith(command, ["--dataset", "flood.duckdb"], { cwd: folder, env });
  try {
    expect(await (await fetch(`${server.url}/api/analyses/summary`)).json()).toMatchObject({ rows: [{ tweets: 8 }] });
    await doMainJob(page, server.url);
  } finally {
    await server.stop();
  }
  expect(
    readdirSync(folder)
      .filter((name) => !name.endsWith(".tgz"))
      .sort(),
  ).toEqual(["flood.duckdb", "node_modules", "package-lock.json", "package.json"]);
}

test("the packed file installs, serves the dashboard and runs the main job", async ({ page }) => {
  const name = (await run(".", "npm", "pack", "--silent", "--pack-destination", folder)).trim();
  await installAndUse(page, join(folder, name));
});

test("so does an install from git", async ({ page }) => {
  await installAndUse(page, `git+${pathToFileURL(".")}`);
});

const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".txt": "text/plain",
};

test("the static site works under a path, on a host that only hands out files", async ({ page }) => {
  await run(".", "npm", "run", "build:static", "--", "--under", "/lab/tweets");
  expect(existsSync("out/api")).toBe(false);
  expect(readFileSync("out/overview/index.html", "utf8")).toMatch(
    /^[^<]*<!DOCTYPE html>(<!--[^>]*-->)?<html[^>]*><head><meta charSet="utf-8"\/><meta http-equiv="Content-Security-Policy" content="default-src 'none'/,
  );
  const host = createServer((request, response) => {
    const { pathname } = new URL(request.url!, "http://host");
    const path = join("out", pathname.slice("/lab/tweets".length), pathname.endsWith("/") ? "index.html" : "");
    if (!pathname.startsWith("/lab/tweets/") || !statSync(path, { throwIfNoEntry: false })?.isFile())
      return void response.writeHead(404).end();
    createReadStream(path).pipe(response.setHeader("content-type", TYPES[extname(path)] ?? "application/octet-stream"));
  });
  await once(host.listen(0, "127.0.0.1"), "listening");
  try {
    await doMainJob(page, `http://127.0.0.1:${(host.address() as AddressInfo).port}/lab/tweets`);
  } finally {
    host.close().closeAllConnections();
  }
});
