import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join, parse } from "node:path";
import { type Command, Option } from "commander";
import { z } from "zod";
import { registerHandlers } from "../api/handlers";
import type { DatasetStore } from "../node/dataset-store";
import { openFileStore } from "../node/file-store";
import { packagePath } from "../node/package-path";
import { isLoopback } from "../node/loopback";
import { beforeExit } from "../node/scratch";
import { createHandlers } from "../server/api";
import { withAccessControl } from "../server/guard";
import { withPolicyHeader } from "../server/page-policy";
import { Service, DEFAULT_LIMITS } from "../server/service";
import { InputError } from "../tweet/input-error";
import { datasetParts } from "./open-dataset";
import { addParameterFlags, onSpark, sparkFlag, valuesOf } from "./parameter-flags";

interface Flags {
  port: string;
  host: string;
  dataset?: string;
  spark?: string;
  token?: string;
}

const MIN_TOKEN_LENGTH = 16;

const limitsSchema = z.object({
  concurrency: z.number().int().min(1).max(64).default(3).describe("Maximum number of analyses that run at once"),
  timeout: z
    .number()
    .min(0.001)
    .max(50_000)
    .optional()
    .describe("Time limit for an analysis, in seconds (default: 120, or 600 on Spark)"),
});

function checkFlags({ port, host, dataset, spark, token }: Flags): void {
  if (!/^\d+$/.test(port) || Number(port) > 65535)
    throw new InputError(`Invalid port: "${port}". Use a number up to 65535.`);
  if (spark !== undefined && dataset === undefined)
    throw new InputError("--spark requires --dataset, with a folder written by import --spark.");
  if (token !== undefined && !new RegExp(`^[!-~]{${MIN_TOKEN_LENGTH},}$`).test(token))
    throw new InputError(`A token needs ${MIN_TOKEN_LENGTH} or more ASCII characters, and no spaces.`);
  if (dataset !== undefined && token === undefined && !isLoopback(host))
    throw new InputError(
      `Others could read the dataset at ${host || "every address"}. Set a token in $TWEETLENS_TOKEN, or with --token.`,
    );
}

async function openStore({ spark }: Flags, dataset: string): Promise<DatasetStore> {
  if (spark !== undefined) return (await onSpark()).openOnSpark(spark, [dataset], {}, true);
  return openFileStore(await datasetParts([dataset], {}), parse(dataset).name);
}

async function createService(flags: Flags): Promise<Service | undefined> {
  const { concurrency, timeout = flags.spark ? 600 : 120 } = valuesOf(limitsSchema, flags as never);
  if (flags.dataset === undefined) return undefined;
  const service = new Service(await openStore(flags, flags.dataset), {
    ...DEFAULT_LIMITS,
    concurrency,
    seconds: timeout,
  });
  // DuckDB's connections end with the process, and closing one would wait for its query.
  if (flags.spark) beforeExit(() => service.close());
  return service;
}

async function serve(flags: Flags): Promise<void> {
  checkFlags(flags);
  const { port, host, token } = flags;
  const dir = packagePath("");
  if (!existsSync(join(dir, "dist/app/BUILD_ID")))
    throw new InputError("The dashboard is not built yet: run `npm run build` first.");
  const service = await createService(flags);
  registerHandlers(await createHandlers(service));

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
  const handler = service || token ? withAccessControl(app.getRequestHandler(), token) : app.getRequestHandler();
  const server = createServer(withPolicyHeader(handler, join(dir, "dist/app/server/app")));
  await new Promise<void>((resolve, reject) => {
    server.once("error", ({ code, message }: NodeJS.ErrnoException) => {
      // Browsers store datasets per origin, so falling back to another port would make them seem lost.
      reject(
        new InputError(
          code === "EADDRINUSE"
            ? `Port ${port} is in use. Stop the program that uses it, or choose another with --port.`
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
    .option("--dataset <file>", "also serve this dataset, running its analyses on the server")
    .addOption(sparkFlag())
    .addOption(
      new Option("--token <secret>", "access token for clients; required to serve a dataset beyond localhost").env(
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
