import { isLoopback } from "../node/loopback";
import { InputError } from "../tweet/input-error";

export interface SparkAddress {
  /** Host and port. It holds no secret, so messages may show it. */
  target: string;
  loopback: boolean;
  tls: boolean;
  token?: string;
  user?: string;
  /** Any other settings, which Spark's own clients send as headers too. Hosted services ask for some. */
  headers: Record<string, string>;
}

const FORM = /^sc:\/\/(\[[\da-f:]+\]|[\w.-]+)(?::(\d{1,5}))?(?:\/((?:;[\w.-]+=[^;]*)*);?)?$/i;

/** Reads a Spark Connect address: sc://HOST:PORT/;token=…;use_ssl=true. */
export function readAddress(text: string, tokenOtherwise = process.env.SPARK_CONNECT_AUTHENTICATE_TOKEN): SparkAddress {
  const [, host, port = "15002", settings = ""] = FORM.exec(text.trim()) ?? [];
  if (!host || Number(port) > 65535) {
    const hint = text.startsWith("spark://") ? " That of a master, spark://…, will not do." : "";
    throw new InputError(`--spark takes the address of a Spark Connect server, such as sc://localhost:15002.${hint}`);
  }
  const pairs = [...settings.matchAll(/;([^=]+)=([^;]*)/g)].map(([, name, value]) => {
    try {
      const decoded = decodeURIComponent(value!);
      if (/^[ -~]*$/.test(decoded)) return [name!.toLowerCase(), decoded] as const;
    } catch {
      // It is refused below.
    }
    throw new InputError(`In the Spark address, ${name} must be ASCII, with %25 for % and %3B for a semicolon.`);
  });
  const { token = tokenOtherwise || undefined, use_ssl: ssl, user_id: user, ...headers } = Object.fromEntries(pairs);
  if (ssl !== undefined && !/^(true|false)$/i.test(ssl))
    throw new InputError("In the Spark address, use_ssl is true or false.");
  const loopback = isLoopback(host);
  // A token leaves this machine in the clear only if the address says so.
  const tls = ssl === undefined ? token !== undefined && !loopback : ssl.toLowerCase() === "true";
  return { target: `${host}:${port}`, loopback, tls, token, user, headers };
}
