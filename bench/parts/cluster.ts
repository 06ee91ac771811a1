import { deepStrictEqual } from "node:assert";
import { execFile } from "node:child_process";
import { totalmem } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { LocalSpark, freePort } from "../../scripts/spark-cluster";
import { type Server, serve } from "../../scripts/start-server";
import { heading, line, ratio, seconds, time, whole } from "../measures";
import { tweetlens } from "../native";
import { SERVED_FILTERS, SERVED_PAGES, askPage } from "../served-pages";
import type { Setup } from "../setup";

const compared = (name: string, here: number, there: number): void =>
  line(name, time(here), time(there), ratio(there, here));

async function comparePages(servers: readonly Server[]): Promise<void> {
  // The first pages open the sessions, and warm Spark up.
  for (const { url } of servers) for (const page of ["overview", "users"]) await askPage(url, page, { language: "de" });
  for (const name of ["No filter", "A week"]) {
    for (const page of Object.keys(SERVED_PAGES)) {
      const answers = [] as unknown[];
      const times = [] as number[];
      for (const { url } of servers)
        times.push(await seconds(async () => answers.push(await askPage(url, page, SERVED_FILTERS[name]!))));
      deepStrictEqual(answers[1], answers[0]);
      compared(`${page}, ${name.toLowerCase()}`, times[0]!, times[1]!);
    }
  }
}

/**
 * Compares Tweetlens on a local Spark with Tweetlens on DuckDB. A run on 1% of the rows shows Spark's fixed overhead.
 */
export async function measureCluster(setup: Setup): Promise<void> {
  await setup.stopSpark();
  const spark = new LocalSpark(join(setup.scratch, "spark"));
  const port = await freePort();
  const onSpark = ["--spark", `sc://127.0.0.1:${port}`];
  const servers = [] as Server[];
  const file = (rows: number): string => join(setup.scratch, `${rows}.duckdb`);
  const folder = (rows: number): string => join(setup.scratch, `${rows}`);
  const label = (...words: string[]): Promise<number> =>
    seconds(() => promisify(execFile)(process.execPath, ["bin/tweetlens.js", "label", ...words]));
  try {
    await spark.connectServer("local[*]", port, { "spark.driver.memory": `${Math.floor(totalmem() / 3 / 2 ** 20)}m` });
    const few = Math.ceil(setup.rows / 100);
    await tweetlens("import", await setup.file("csv", few), "--out", folder(0), ...onSpark);
    heading("Work", "On DuckDB", "On Spark", "Times as long");
    for (const rows of [few, setup.rows]) {
      const input = await setup.file("csv", rows);
      const here = await tweetlens("import", input, "--out", file(rows));
      const there = await tweetlens("import", input, "--out", folder(rows), ...onSpark);
      deepStrictEqual(there.result, here.result);
      compared(`Import of ${whole(rows)} rows`, here.seconds, there.seconds);
    }
    compared("Labelling", await label(file(setup.rows), "--out", file(0)), await label(folder(setup.rows), ...onSpark));
    servers.push(await serve("--dataset", file(setup.rows)), await serve("--dataset", folder(setup.rows), ...onSpark));
    await comparePages(servers);
  } finally {
    await Promise.all(servers.map((server) => server.stop()));
    await spark.stop();
  }
}
