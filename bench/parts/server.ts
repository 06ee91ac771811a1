import { rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { serve } from "../../scripts/start-server";
import { heading, line, median, megabytes, ratio, seconds, time, whole } from "../measures";
import { watchMemory } from "../memory";
import { tweetlens } from "../native";
import { SERVED_FILTERS, SERVED_PAGES, askPage } from "../served-pages";
import type { Setup } from "../setup";

const CLIENTS = 20;

async function measurePages(url: string): Promise<void> {
  heading("Page, for one client", ...Object.keys(SERVED_FILTERS));
  const times = new Map(Object.keys(SERVED_PAGES).map((page) => [page, [] as number[]]));
  for (const filter of Object.values(SERVED_FILTERS))
    for (const [page, pageTimes] of times) pageTimes.push(await seconds(() => askPage(url, page, filter)));
  for (const [page, pageTimes] of times) line(page, ...pageTimes.map(time));
}

/** Each client opens a page, under a filter of its own, at the same moment. */
async function measureConcurrentClients(url: string, peak: () => number): Promise<void> {
  const pages = Object.keys(SERVED_PAGES);
  const filterOf = (client: number): Record<string, string> =>
    client % 10 === 9
      ? { search: `rain${" ".repeat(client / 10)}` }
      : { from: `2023-10-${10 + client}`, to: `2023-11-${10 + client}` };
  const outcomes = await Promise.allSettled(
    Array.from({ length: CLIENTS }, (_, client) =>
      seconds(() => askPage(url, pages[client % pages.length]!, filterOf(client), client)),
    ),
  );
  const waits = outcomes.flatMap((outcome) => (outcome.status === "fulfilled" ? [outcome.value] : []));
  heading(
    "Clients at once",
    "With a failed request",
    "Median wait for the page",
    "Longest",
    "The server's peak memory",
  );
  line(
    String(CLIENTS),
    String(CLIENTS - waits.length),
    time(median(waits)),
    time(Math.max(...waits)),
    megabytes(peak()),
  );
  for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
}

/** Fifty million rows, at the usual size: their import, and then a server on them. */
export async function measureServer(setup: Setup): Promise<void> {
  const rows = Math.round((setup.rows * 125) / 3);
  const path = join(setup.scratch, "huge.duckdb");
  const files = [
    [setup.rows, await setup.file("csv")],
    [rows, await setup.file("csv", rows)],
  ] as const;
  await setup.stopSpark();
  heading("Import of CSV", "Time", "For each row, against the first", "Peak memory", "Dataset");
  let usual: number | undefined;
  for (const [count, file] of files) {
    const { seconds: taken, memory, result } = await tweetlens<{ kept: number }>("import", file, "--out", path);
    if (result.kept !== count) throw new Error(`${whole(result.kept)} tweets were kept, and not ${whole(count)}.`);
    usual ??= taken / count;
    line(
      `${whole(count)} rows, ${megabytes(statSync(file).size)}`,
      time(taken),
      ratio(taken / count, usual),
      megabytes(memory),
      megabytes(statSync(path).size),
    );
  }
  const server = await serve("--dataset", path);
  const memory = watchMemory(() => [server.pid]);
  try {
    await measurePages(server.url);
    await measureConcurrentClients(server.url, memory.peak);
  } finally {
    memory.stop();
    await server.stop();
    rmSync(path);
  }
}
