import { type ServiceError, status } from "@grpc/grpc-js";
import type { SparkAddress } from "./address";
import { TASK_FAULT } from "./task-pipes";

export class SparkError extends Error {
  /** `code` is Spark's own name for the fault, such as PATH_NOT_FOUND. */
  constructor(
    message: string,
    readonly code?: string,
  ) {
    super(message);
  }
}

function sentenceOf({ code, details }: ServiceError, { target, tls }: SparkAddress): string {
  if (code === status.UNAUTHENTICATED || code === status.PERMISSION_DENIED)
    return `Spark at ${target} wants another token. Give it as ;token=… in the address, or in $SPARK_CONNECT_AUTHENTICATE_TOKEN.`;
  if (/certificate/i.test(details) && code === status.UNAVAILABLE)
    return `The certificate of Spark at ${target} is not trusted. Name the file of its authority in $GRPC_DEFAULT_SSL_ROOTS_FILE_PATH.`;
  if (
    [status.UNAVAILABLE, status.DEADLINE_EXCEEDED, status.UNIMPLEMENTED].includes(code) ||
    /RST_STREAM|Connection dropped/.test(details)
  )
    return `Spark cannot be reached at ${target}. Check that Spark Connect runs there, ${tls ? "with" : "without"} TLS, and try again.`;
  if (/INVALID_HANDLE\.SESSION/.test(details))
    return `The session with Spark at ${target} was lost, as after a restart. Try again.`;
  if (/exited with status 127/.test(details))
    return "Spark's executors have no Node.js. Install version 20 or later on each, as node on the PATH or at $TWEETLENS_NODE.";
  const own = new RegExp(`${TASK_FAULT}(.*)`).exec(details)?.[1];
  const cause =
    own ??
    details
      .split("\n")[0]!
      .replace(/^Job aborted.*executor \w+\): /, "")
      .slice(0, 400);
  return `A Spark job failed: ${cause}`;
}

export function sparkError(error: unknown, address: SparkAddress): unknown {
  if (typeof (error as ServiceError).details !== "string") return error;
  return new SparkError(
    sentenceOf(error as ServiceError, address),
    /^\[([A-Z_.]+)\]/.exec((error as ServiceError).details)?.[1],
  );
}
