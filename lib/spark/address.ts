import { isLoopback } from "../node/loopback";
import { InputError } from "../tweet/input-error";

export interface SparkAddress {
  /** Host and port. It holds no secret, so messages may show it. */
  target: string;
  loopback: boolean;
  tls: boolean;
  token?: string;
  user?: string;
  /** Other settings, sent as headers as Spark's own clients do. Hosted services require some. */
  headers: Record<string, string>;
}

const URL_PATTERN = /^sc:\/\/(\[[\da-f:]+\]|[\w.-]+)(?::(\d{1,5}))?(?:\/((?:;[\w.-]+=[^;]*)*);?)?$/i;

/** Parses a Spark Connect URL: sc://HOST:PORT/;token=…;use_ssl=true. */
export function readAddress(text: string, defaultToken = process.env.SPARK_CONNECT_AUTHENTICATE_TOKEN): SparkAddress {
  const [, host, port = "15002", settings = ""] = URL_PATTERN.exec(text.trim()) ?? [];
  if (!host || Number(port) > 65535) {
    const hint = text.startsWith("spark://") ? " A master URL (spark://…) is not supported." : "";
    throw new InputError(`--spark takes the address of a Spark Connect server, such as sc://localhost:15002.${hint}`);
  }
  const pairs = [...settings.matchAll(/;([^=]+)=([^;]*)/g)].map(([, name, value]) => {
    try {
      const decoded = decodeURIComponent(value!);
      if (/^[ -~]*$/.test(decoded)) return [name!.toLowerCase(), decoded] as const;
    } catch {
      // Reported below.
    }
    throw new InputError(`In the Spark address, ${name} must be ASCII, with %25 for % and %3B for a semicolon.`);
  });
  const { token = defaultToken || undefined, use_ssl: ssl, user_id: user, ...headers } = Object.fromEntries(pairs);
  if (ssl !== undefined && !/^(true|false)$/i.test(ssl))
    throw new InputError("In the Spark address, use_ssl must be true or false.");
  const loopback = isLoopback(host);
  // A token is sent to another host without TLS only if the URL sets use_ssl=false.
  const tls = ssl === undefined ? token !== undefined && !loopback : ssl.toLowerCase() === "true";
  return { target: `${host}:${port}`, loopback, tls, token, user, headers };
}
