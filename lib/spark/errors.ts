import { type ServiceError, status } from "@grpc/grpc-js";
import type { SparkAddress } from "./address";
import { TASK_ERROR_PREFIX } from "./task-pipes";

export class SparkError extends Error {
  /** `code` is Spark's error class, such as PATH_NOT_FOUND. */
  constructor(
    message: string,
    readonly code?: string,
  ) {
    super(message);
  }
}

function describeError({ code, details }: ServiceError, { target, tls }: SparkAddress): string {
  if (code === status.UNAUTHENTICATED || code === status.PERMISSION_DENIED)
    return `Spark at ${target} rejected the token, or needs one. Pass it as ;token=… in the address, or in $SPARK_CONNECT_AUTHENTICATE_TOKEN.`;
  if (/certificate/i.test(details) && code === status.UNAVAILABLE)
    return `The certificate of Spark at ${target} is not trusted. Set $GRPC_DEFAULT_SSL_ROOTS_FILE_PATH to its CA certificate file.`;
  if (
    [status.UNAVAILABLE, status.DEADLINE_EXCEEDED, status.UNIMPLEMENTED].includes(code) ||
    /RST_STREAM|Connection dropped/.test(details)
  )
    return `Spark cannot be reached at ${target}. Check that Spark Connect runs there, ${tls ? "with" : "without"} TLS, and try again.`;
  if (/INVALID_HANDLE\.SESSION/.test(details))
    return `The session with Spark at ${target} was lost, perhaps because Spark restarted. Try again.`;
  if (/exited with status 127/.test(details))
    return "Spark's executors have no Node.js. Install version 20 or later on each, as node on the PATH or at $TWEETLENS_NODE.";
  const taskError = new RegExp(`${TASK_ERROR_PREFIX}(.*)`).exec(details)?.[1];
  const cause =
    taskError ??
    details
      .split("\n")[0]!
      .replace(/^Job aborted.*executor \w+\): /, "")
      .slice(0, 400);
  return `A Spark job failed: ${cause}`;
}

export function sparkError(error: unknown, address: SparkAddress): unknown {
  if (typeof (error as ServiceError).details !== "string") return error;
  return new SparkError(
    describeError(error as ServiceError, address),
    /^\[([A-Z_.]+)\]/.exec((error as ServiceError).details)?.[1],
  );
}
