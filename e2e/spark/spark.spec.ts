// One cluster serves all of these, in order.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { type AddressInfo, connect } from "node:net";
import { join } from "node:path";
import { createServer } from "node:tls";
import { expect } from "@playwright/test";
import { ANALYSES } from "../../lib/analyses/registry";
import { sql } from "../../lib/dataset/sql";
import type { OpenEngine } from "../../lib/engine/engine";
import { openFileStore } from "../../lib/node/file-store";
import { filesAt } from "../../lib/node/node-files";
import { writeDataset } from "../../lib/node/write-dataset";
import { UNFINISHED } from "../../lib/spark/drafts";
import { importOnSpark } from "../../lib/spark/importing/import-on-spark";
import { Spark } from "../../lib/spark/spark";
import { openSparkStore } from "../../lib/spark/spark-store";
import { FILES, FILTERS, paramsFor, variationsOf } from "../../lib/testing/comparison";
import { outcomeOf } from "../../lib/testing/engines";
import { planFiles } from "../../lib/testing/import-files";
import { serve } from "../../scripts/start-server";
import { FLOOD, card, searchFor, visit } from "../dashboard";
import { browseFlood, tweetlens } from "../served";
import { TOKEN, test } from "./cluster";
import { expectSameTables } from "./same-tables";
import { tangledCsv } from "./tangled";

test.describe.configure({ mode: "serial" });

const FIXTURES = "lib/import/fixtures";
const report = () => {};

/** The files of every fixture that needs no choices, and rows that are made to be hard. */
async function messyFiles(folder: string) {
  const plain = readdirSync(FIXTURES).filter(
    (name) => !/"(choices|refusal)"/.test(readFileSync(join(FIXTURES, name, "expected.json"), "utf8")),
  );
  const tangled = [1, 2].map((seed) => join(folder, `tangled-${seed}.csv`));
  tangled.forEach((path, seed) => writeFileSync(path, tangledCsv(seed)));
  const files = await filesAt([...plain.map((name) => join(FIXTURES, name)), ...tangled]);
  return planFiles(files.filter(({ name }) => !name.endsWith("expected.json")));
}

test("both workers read messy files, and the tables are right though one is killed mid-job", async ({ cluster }) => {
  const file = join(cluster.folder, "messy.duckdb");
  const folder = join(cluster.folder, "messy [1]'s");
  const plans = await messyFiles(cluster.folder);
  const expected = await writeDataset(plans, file);
  expect(Math.min(expected.duplicates, expected.rejected, expected.damaged_ids, expected.repaired)).toBeGreaterThan(0);

  const imported = importOnSpark(cluster.address, plans, `file:${folder}`, { report, splitSize: 30_000 });
  imported.catch(report);
  let reading = -1;
  const workersAtWork = async () => {
    const stage = (await cluster.stages("active")).find(({ numCompleteTasks }) => numCompleteTasks > 5);
    reading = stage?.stageId ?? -1;
    return Object.values(stage?.executorSummary ?? {}).filter(({ succeededTasks }) => succeededTasks > 0).length;
  };
  await expect.poll(workersAtWork, { intervals: [100] }).toBe(2);
  await cluster.killWorker();
  await cluster.addWorker();
  expect((await cluster.status<{ numFailedTasks: number }[]>(`stages/${reading}`))[0]!.numFailedTasks).toBeGreaterThan(
    0,
  );

  expect(await imported).toEqual(expected);
  renameSync(folder, join(cluster.folder, "messy"));
  await expectSameTables(file, join(cluster.folder, "messy"));
});

test("a column that stops repeating another after the sample is kept on Spark too", async ({ cluster }) => {
  const [raw, file, folder] = ["late.csv", "late.duckdb", "late"].map((name) => join(cluster.folder, name));
  const rows = Array.from({ length: 600 }, (_, row) => `Rain,c${row % 3},c${row % 3}\n`);
  writeFileSync(raw!, `text,label,it's a ? column\n${rows.join("")}Wind,c0,c1\n`);
  const plans = await planFiles(await filesAt([raw!]));
  const receipt = await importOnSpark(cluster.address, plans, `file:${folder}`, { report });
  expect(receipt.files[0]!.own_columns).toEqual([{ name: "it's a ? column", kind: "category" }]);
  expect(receipt).toEqual(await writeDataset(plans, file!));
  await expectSameTables(file!, folder!);
});

test.describe("every analysis gives on Spark what it gives on DuckDB", () => {
  let native: OpenEngine;
  let sparks: OpenEngine[];

  test.beforeAll(async ({ cluster: { folder, url, address } }) => {
    test.setTimeout(600_000);
    const raw = join(folder, "raw");
    const file = join(folder, "sample.duckdb");
    const parquet = join(folder, "sample");
    mkdirSync(raw);
    for (const { name, text } of FILES) writeFileSync(join(raw, name), text);
    const labelled = await tweetlens("label", raw, "--out", file);
    expect((await tweetlens("import", raw, "--out", parquet, "--spark", url)).err).toBe("");
    expect(await tweetlens("label", parquet, "--spark", url)).toEqual(labelled);
    await expectSameTables(file, parquet);
    const store = await openSparkStore(address, `file:${parquet}`);
    [native, sparks] = [await (await openFileStore([file])).open(), [await store.open(), await store.open()]];
    expect(sparks[0]!.facts).toEqual(native.facts);
  });
  test.afterAll(() => Promise.all((sparks ?? []).map((engine) => engine.close())));

  const EVERYTHING = !!process.env.SPARK_EVERY_CASE;
  for (const analysis of ANALYSES) {
    test(analysis.name, async () => {
      const filters = EVERYTHING || analysis.name === "count" ? FILTERS.slice(1) : [FILTERS[1]!];
      const varied = EVERYTHING ? variationsOf(analysis) : [];
      const cases = [[{}, {}], ...filters.map((filter) => [{}, filter]), ...varied.map((params) => [params, {}])];
      const found: unknown[] = [];
      const queue = cases.entries();
      await Promise.all(
        sparks.map(async (engine) => {
          for (const [at, [params, filter]] of queue)
            found[at] = await outcomeOf(engine, analysis, paramsFor(analysis, params), filter);
        }),
      );
      expect(found.some((one) => (one as { rows?: object[] }).rows?.length)).toBe(true);
      for (const [at, [params, filter]] of cases.entries())
        expect(found[at], JSON.stringify([params, filter])).toEqual(
          await outcomeOf(native, analysis, paramsFor(analysis, params), filter),
        );
    });
  }

  test("values stay values", async () => {
    for (const text of ["it's", '"\\', "\\'; --", "🌊", "${env:HOME}", ":p1 ?", "a\n\t\0b", "''", "\\u0041"])
      expect(await sparks[0]!.query(sql`SELECT ${text} AS a, ${"b"} AS b`)).toEqual([{ a: text, b: "b" }]);
  });
});

test("a failed import leaves nothing, and no import touches a folder that is there", async ({
  cluster: { folder, url, address },
}) => {
  const file = join(folder, "vanishing.csv");
  const out = join(folder, "failed");
  writeFileSync(file, "id,text\n1,rain\n");
  const plans = await planFiles(await filesAt([file]));
  rmSync(file);
  await expect(importOnSpark(address, plans, `file:${out}`, { report })).rejects.toThrow(
    /^A Spark job failed: Cannot read .*vanishing.csv/,
  );
  expect(existsSync(out)).toBe(false);

  mkdirSync(out);
  writeFileSync(join(out, ".mine"), "");
  expect((await tweetlens("import", ...FLOOD, "--out", out, "--spark", url)).err).toContain("already exists");
  expect(readdirSync(out)).toEqual([".mine"]);
  expect((await tweetlens("query", "summary", `file:${out}`, "--spark", url)).err).toContain("Spark finds no dataset");
});

test("a cancelled query stops its job", async ({ cluster }) => {
  const stop = new AbortController();
  const running = Spark.use(
    cluster.address,
    (spark) => spark.query(sql`SELECT max(hash(id)) AS n FROM range(${1e14})`),
    stop.signal,
  );
  await expect.poll(async () => (await cluster.stages("active")).length).toBe(1);
  stop.abort(new Error("cancelled"));
  await expect(running).rejects.toThrow("cancelled");
  await expect.poll(() => cluster.stages("active")).toEqual([]);
});

test("the token is checked, and TLS is spoken to a trusted server only", async ({ cluster: { folder, port } }) => {
  const file = join(folder, "own.duckdb");
  await tweetlens("import", ...FLOOD, "--out", file);
  const count = (url: string) => tweetlens("query", "count", file, "--author", "dee", "--json", "--spark", url);
  expect((await count(`sc://127.0.0.1:${port}/;token=wrong`)).err).toContain("rejected the token");

  const key = join(folder, "key.pem");
  const cert = join(folder, "cert.pem");
  const subject = ["-subj", "/CN=localhost", "-addext", "subjectAltName=DNS:localhost"];
  execFileSync("openssl", ["req", "-x509", "-newkey", "rsa:2048", "-nodes", "-keyout", key, "-out", cert, ...subject], {
    stdio: "ignore",
  });
  const proxy = createServer({ key: readFileSync(key), cert: readFileSync(cert), ALPNProtocols: ["h2"] }, (outer) =>
    outer.on("error", report).pipe(connect(port, "127.0.0.1").on("error", report)).pipe(outer),
  ).listen(0, "127.0.0.1");
  await once(proxy, "listening");
  const secure = `sc://localhost:${(proxy.address() as AddressInfo).port}/;use_ssl=true;token=${TOKEN}`;
  expect((await count(secure)).err).toContain("is not trusted");
  process.env.GRPC_DEFAULT_SSL_ROOTS_FILE_PATH = cert;
  expect(await count(secure)).toMatchObject({ err: "", out: expect.stringContaining('"tweets": 1') });
  proxy.close();
  // The dataset file was copied to Spark for that one command.
  expect(readdirSync(join(folder, "warehouse"))).toEqual([]);
});

test("a dataset on Spark is browsed, and outlives a restart of Spark", async ({ page, cluster }) => {
  const file = join(cluster.folder, "flood.duckdb");
  const folder = join(cluster.folder, "flood");
  const remote = "viewfs://lab/data/flood";
  await tweetlens("import", ...FLOOD, "--out", file);
  expect((await tweetlens("import", file, "--out", remote, "--spark", cluster.url)).err).toBe("");
  expect(readdirSync(folder)).not.toContain(UNFINISHED);
  await expectSameTables(file, folder);
  const { report: stored } = await openSparkStore(cluster.address, remote);
  for (const content of ["a draft", "the report 🌧"]) await stored.write(content);
  expect(readdirSync(join(folder, "additions"))).toHaveLength(1);
  expect(await (await openSparkStore(cluster.address, remote)).report.read()).toBe("the report 🌧");
  const server = await serve("--dataset", remote, "--spark", cluster.url);
  try {
    await browseFlood(page, server.url, "On Spark", ["Users", "Networks", "Topics", "Tweets"]);
    await visit(page, "Words");
    await cluster.stopDriver();
    await searchFor(page, "river");
    await expect(card(page, "Top words")).toContainText("Spark cannot be reached");
    expect(await tweetlens("query", "summary", folder, "--spark", cluster.url)).toMatchObject({
      failed: true,
      err: expect.stringMatching(/^Spark cannot be reached at 127.0.0.1:\d+\. .*\n$/),
    });

    await cluster.startDriver();
    await page.getByRole("button", { name: "Try again" }).click();
    await expect(card(page, "Top words").getByRole("listitem").first()).toHaveText(/^river\s*4/);
  } finally {
    await server.stop();
  }
});

test("a session that Spark has lost is named", async ({ cluster }) => {
  const spark = await Spark.open(cluster.address);
  await spark.connection.releaseSession();
  const error = await spark.query(sql`SELECT 1 AS one`).catch((thrown: Error) => thrown);
  expect(error).toMatchObject({ message: expect.stringContaining("was lost") });
  expect((await openSparkStore(cluster.address, "viewfs://lab/data/flood")).isSessionExpired!(error)).toBe(true);
  await spark.close();
});
