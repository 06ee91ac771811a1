// npm run spark [-- --port N]
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir, totalmem } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { LocalSpark } from "./spark-cluster";

const port = Number(parseArgs({ options: { port: { type: "string", default: "15002" } } }).values.port);
const probe = createServer().listen(port, "127.0.0.1");
await once(probe, "listening").catch(() => {
  console.error(`Port ${port} is in use. Choose another with: npm run spark -- --port N`);
  process.exit(1);
});
probe.close();

const folder = mkdtempSync(join(tmpdir(), "tweetlens-spark-"));
const spark = new LocalSpark(folder);
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
  process.on(signal, async () => {
    await spark.stop();
    rmSync(folder, { recursive: true, force: true });
    process.exit();
  });
}
await spark.connectServer("local[*]", port, { "spark.driver.memory": `${Math.floor(totalmem() / 3 / 2 ** 20)}m` });
const url = `sc://127.0.0.1:${port}`;
console.log(`Spark Connect is at ${url}, and its log in ${folder}. Ctrl-C stops it. In another terminal, try:

  node bin/tweetlens.js import e2e/fixtures/flood --out flood --spark ${url}
  node bin/tweetlens.js serve --dataset flood --spark ${url}`);
