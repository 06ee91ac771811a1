import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join, parse } from "node:path";
import { type Command, Option } from "commander";
import { z } from "zod";
import { offerHandlers } from "../api/handlers";
import type { DatasetHome } from "../node/dataset-home";
import { fileHome } from "../node/file-home";
import { installed } from "../node/installed";
import { isLoopback } from "../node/loopback";
import { beforeExit } from "../node/scratch";
import { apiOver } from "../server/api";
import { guarded } from "../server/guard";
import { withPolicyHeader } from "../server/page-policy";
import { Service, DEFAULT_LIMITS } from "../server/service";
import { InputError } from "../tweet/input-error";
import { datasetParts } from "./open-dataset";
import { addParameterFlags, valuesOf } from "./parameter-flags";
import { onSpark, sparkFlag } from "./spark-flag";

interface Flags {
  port: string;
  host: string;
  dataset?: string;
  spark?: string;
  token?: string;
}

const SHORTEST_TOKEN = 16;

const limitsSchema = z.object({
  concurrency: z.number().int().min(1).max(64).default(3).describe("How many analyses of the dataset may run at once"),
  timeout: z
    .number()
    .min(0.001)
    .max(50_000)
    .optional()
    .describe("Seconds that an analysis may take; by default 120, and 600 on Spark"),
});

function checkFlags({ port, host, dataset, spark, token }: Flags): void {
  if (!/^\d+$/.test(port) || Number(port) > 65535)
    throw new InputError(`"${port}" is not a port. Give a number up to 65535.`);
  if (spark !== undefined && dataset === undefined)
    throw new InputError("Say with --dataset which folder to serve: one that import --spark wrote.");
  if (token !== undefined && !new RegExp(`^[!-~]{${SHORTEST_TOKEN},}$`).test(token))
    throw new InputError(`A token needs ${SHORTEST_TOKEN} or more ASCII characters, and no spaces.`);
  if (dataset !== undefined && token === undefined && !isLoopback(host))
    throw new InputError(
      `Others could read the dataset at ${host || "every address"}. Set a token in $TWEETLENS_TOKEN, or with --token.`,
    );
}

async function homeOf({ spark }: Flags, dataset: string): Promise<DatasetHome> {
  if (spark !== undefined) return (await onSpark()).openOnSpark(spark, [dataset], {}, true);
  return fileHome(await datasetParts([dataset], {}), parse(dataset).name);
}

async function serviceOf(flags: Flags): Promise<Service | undefined> {
  const { concurrency, timeout = flags.spark ? 600 : 120 } = valuesOf(limitsSchema, flags as never);
  if (flags.dataset === undefined) return undefined;
  const service = new Service(await homeOf(flags, flags.dataset), { ...DEFAULT_LIMITS, concurrency, seconds: timeout });
  // DuckDB's connections end with the process, and closing one would wait for its query.
  if (flags.spark) beforeExit(() => service.close());
  return service;
}

async function serve(flags: Flags): Promise<void> {
  checkFlags(flags);
  const { port, host, token } = flags;
  const dir = installed("");
  if (!existsSync(join(dir, "dist/app/BUILD_ID")))
    throw new InputError("The dashboard is not built yet: run `npm run build` first.");
  const service = await serviceOf(flags);
  offerHandlers(await apiOver(service));

  // Next needs its compiler to read next.config.ts. Pass it the configuration saved by the build instead, through the
  // variable that Next's own standalone server uses.
  const { config } = JSON.parse(readFileSync(join(dir, "dist/app/required-server-files.json"), "utf8"));
  Object.assign(process.env, {
    NODE_ENV: "production",
    NEXT_TELEMETRY_DISABLED: "1",
    __NEXT_PRIVATE_STANDALONE_CONFIG: JSON.stringify(config),
  });
  const app = (await import("next")).default({ dir, hostname: host, port: Number(port), quiet: true });
  await app.prepare();
  const answer = service || token ? guarded(app.getRequestHandler(), token) : app.getRequestHandler();
  const server = createServer(withPolicyHeader(answer, join(dir, "dist/app/server/app")));
  await new Promise<void>((resolve, reject) => {
    server.once("error", ({ code, message }: NodeJS.ErrnoException) => {
      // Browsers keep datasets by address, so moving to another port unasked would seem to lose them.
      reject(
        new InputError(
          code === "EADDRINUSE"
            ? `Port ${port} is in use. Stop what is on it, or choose another with --port.`
            : `Cannot listen on ${host}:${port}: ${message}.`,
        ),
      );
    });
    server.listen(Number(port), host, resolve);
  });
  console.log(
    `Tweetlens is at http://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
  );
}

export function addServeCommand(program: Command): void {
  const command = program
    .command("serve", { isDefault: true })
    .description("serve the dashboard")
    .option("--port <n>", "port to listen on", process.env.PORT ?? "3000")
    .option("--host <address>", "address to listen on", "127.0.0.1")
    .option("--dataset <file>", "also offer this dataset, and answer for it from here")
    .addOption(sparkFlag())
    .addOption(
      new Option("--token <secret>", "what clients must know; any --host but this machine needs one").env(
        "TWEETLENS_TOKEN",
      ),
    )
    .allowExcessArguments()
    .action((flags: Flags, { args }: Command) => {
      if (args.length > 0)
        throw new InputError(`"${args[0]}" is not a command. The commands are serve, import, label, query and export.`);
      return serve(flags);
    });
  addParameterFlags(command, limitsSchema);
}
