import { join } from "node:path";
import { test as base, expect } from "@playwright/test";
import { readAddress } from "../../lib/spark/address";
import { LocalSpark, freePort } from "../../scripts/spark-cluster";

export const TOKEN = "a-token-for-these-tests";

interface Stage {
  stageId: number;
  numActiveTasks: number;
  numCompleteTasks: number;
  numFailedTasks: number;
  executorSummary?: Record<string, { succeededTasks: number }>;
}

/** A standalone master, two workers with a core each, and a Spark Connect server that requires a token. */
async function startCluster(spark: LocalSpark, folder: string) {
  const master = await spark.master();
  const port = await freePort();
  const uiPort = await freePort();
  const settings = {
    "spark.connect.authenticate.token": TOKEN,
    "spark.ui.port": uiPort,
    "spark.ui.retainedStages": 200,
    "spark.locality.wait": 0,
    // On a few thousand rows, compiling each query's code takes longer than interpreting it.
    "spark.sql.codegen.wholeStage": false,
    "spark.sql.codegen.factoryMode": "NO_CODEGEN",
    // A file system that only Spark can reach, as HDFS would be.
    "spark.hadoop.fs.viewfs.mounttable.lab.link./data": `file://${folder}`,
  };
  const workers = await Promise.all([spark.worker(master), spark.worker(master)]);
  let driver = await spark.connectServer(master, port, settings);
  const url = `sc://127.0.0.1:${port}/;token=${TOKEN}`;

  /** Asks the driver's own monitoring API. */
  async function status<T>(path: string): Promise<T> {
    const get = async (rest: string) => (await fetch(`http://127.0.0.1:${uiPort}/api/v1/applications${rest}`)).json();
    return get(`/${(await get(""))[0].id}/${path}`);
  }
  const executors = async () =>
    (await status<{ id: string }[]>("executors")).filter(({ id }) => id !== "driver").length;
  await expect.poll(executors).toBe(2);

  return {
    folder,
    port,
    url,
    address: readAddress(url),
    status,
    stages: (state: string) => status<Stage[]>(`stages?status=${state}&details=true`),
    /** Ends a worker and its executor without warning. */
    killWorker: () => workers.pop()!.stop(),
    async addWorker() {
      workers.push(await spark.worker(master));
      await expect.poll(executors).toBe(2);
    },
    stopDriver: () => driver.stop(),
    startDriver: async () => void (driver = await spark.connectServer(master, port, settings)),
  };
}

export const test = base.extend<object, { cluster: Awaited<ReturnType<typeof startCluster>> }>({
  cluster: [
    async ({ browserName }, use, { project }) => {
      const folder = join(project.outputDir, `cluster-${browserName}`);
      // On a few thousand rows, six JVMs would spend most of their time optimising code.
      const spark = new LocalSpark(folder, "-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=256m -XX:+UseSerialGC");
      try {
        await use(await startCluster(spark, folder));
      } finally {
        await spark.stop();
      }
    },
    { scope: "worker", timeout: 900_000 },
  ],
});
