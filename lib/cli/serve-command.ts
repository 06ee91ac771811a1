import { existsSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Command } from "commander";
import { InputError } from "../tweet/input-error";

async function serve({ port, host }: { port: string; host: string }): Promise<void> {
  if (!/^\d+$/.test(port) || Number(port) > 65535)
    throw new InputError(`"${port}" is not a port. Give a number up to 65535.`);
  const dir = fileURLToPath(new URL("..", import.meta.url));
  if (!existsSync(join(dir, ".next/BUILD_ID")))
    throw new InputError("The dashboard is not built yet: run `npm run build` first.");

  Object.assign(process.env, { NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" });
  const app = (await import("next")).default({ dir, hostname: host, port: Number(port), quiet: true });
  await app.prepare();
  const server = createServer(app.getRequestHandler());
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
  program
    .command("serve", { isDefault: true })
    .description("serve the dashboard")
    .option("--port <n>", "port to listen on", process.env.PORT ?? "3000")
    .option("--host <address>", "address to listen on", "127.0.0.1")
    .allowExcessArguments()
    .action((flags: { port: string; host: string }, { args }: Command) => {
      if (args.length > 0)
        throw new InputError(`"${args[0]}" is not a command. The commands are serve, import, label, query and export.`);
      return serve(flags);
    });
}
