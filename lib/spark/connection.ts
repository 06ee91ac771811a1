import { randomUUID } from "node:crypto";
import { setMaxListeners } from "node:events";
import { gzipSync } from "node:zlib";
import { Client, Metadata, credentials } from "@grpc/grpc-js";
import type { SparkAddress } from "./address";
import { SparkError, sparkError } from "./errors";
import { type Responses, BY_OPERATION, type Plan, methodOf } from "./messages";

/** The deadline for calls that start no Spark job. */
const CALL_TIMEOUT_MS = 20_000;

/** Node has no crc32 before 20.15, but a gzip stream ends with the CRC and the length. */
const crc32 = (bytes: Uint8Array): number => gzipSync(bytes, { level: 0 }).subarray(-8).readUInt32LE();

/** The gRPC calls of one Spark Connect session. */
export class Connection {
  private readonly client: Client;
  private readonly headers = new Metadata();
  /** `serverSession` makes a restarted server reject our calls, instead of silently starting an empty session. */
  private readonly session: { session: string; user: { id: string }; serverSession?: string };

  constructor(private readonly address: SparkAddress) {
    const { target, tls, token, user = "tweetlens", headers, loopback } = address;
    this.client = new Client(target, tls ? credentials.createSsl() : credentials.createInsecure(), {
      "grpc.max_receive_message_length": -1,
      // A new connection must not inherit another connection's reconnect backoff.
      "grpc.use_local_subchannel_pool": 1,
      "grpc.enable_http_proxy": loopback ? 0 : 1,
    });
    for (const [name, value] of Object.entries(headers)) this.headers.set(name, value);
    if (token) this.headers.set("authorization", `Bearer ${token}`);
    this.session = { session: randomUUID(), user: { id: user } };
  }

  async set(settings: Record<string, string | number | boolean>): Promise<void> {
    const pairs = Object.entries(settings).map(([name, value]) => ({ name, value: String(value) }));
    const { serverSession } = await this.call("Config", { change: { set: { settings: pairs } } });
    this.session.serverSession ??= serverSession;
  }

  async get(name: string): Promise<string> {
    return (await this.call("Config", { change: { get: { names: [name] } } })).settings[0]!.value;
  }

  /**
   * Yields each response as it arrives. If the caller stops early, or `signal` aborts, the Spark jobs are cancelled.
   */
  async *execute(plan: Plan, signal?: AbortSignal): AsyncGenerator<Responses["ExecutePlan"]> {
    signal?.throwIfAborted();
    const operation = randomUUID();
    const stream = this.client.makeServerStreamRequest(
      ...methodOf("ExecutePlan"),
      { ...this.session, plan, operation },
      this.headers,
    );
    let stopped: Promise<unknown> | undefined;
    const stop = (): void => {
      stopped ??= this.call("Interrupt", { by: BY_OPERATION, operation }).catch(() => {});
      stream.on("error", () => {}).cancel();
    };
    if (signal) setMaxListeners(0, signal);
    signal?.addEventListener("abort", stop);
    let finished = false;
    try {
      yield* stream;
      finished = true;
    } catch (error) {
      finished = true;
      throw signal?.aborted ? signal.reason : sparkError(error, this.address);
    } finally {
      signal?.removeEventListener("abort", stop);
      if (!finished) stop();
      await stopped;
    }
  }

  /** Uploads a file to the working folder of this session's tasks. */
  async addFile(name: string, bytes: Uint8Array): Promise<void> {
    const batch = { artifacts: [{ name: `files/${name}`, content: { bytes, crc: crc32(bytes) } }] };
    const { arrivals } = await new Promise<Responses["AddArtifacts"]>((resolve, reject) =>
      this.client
        .makeClientStreamRequest(...methodOf("AddArtifacts"), this.headers, (error, response) =>
          error ? reject(sparkError(error, this.address)) : resolve(response!),
        )
        .end({ ...this.session, batch }),
    );
    if (!arrivals[0]?.whole) throw new SparkError(`${name} was corrupted during the upload to Spark. Try again.`);
  }

  /** Ends the session on the server. If that fails, Spark expires the session after an hour. */
  async releaseSession(): Promise<void> {
    await this.call("ReleaseSession", {}).catch(() => {});
  }

  close(): void {
    this.client.close();
  }

  private call<M extends keyof Responses>(method: M, request: object): Promise<Responses[M]> {
    const options = { deadline: Date.now() + CALL_TIMEOUT_MS };
    return new Promise((resolve, reject) =>
      this.client.makeUnaryRequest(
        ...methodOf(method),
        { ...this.session, ...request },
        this.headers,
        options,
        (error, response) => (error ? reject(sparkError(error, this.address)) : resolve(response!)),
      ),
    );
  }
}
