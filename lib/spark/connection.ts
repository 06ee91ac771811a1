import { randomUUID } from "node:crypto";
import { setMaxListeners } from "node:events";
import { gzipSync } from "node:zlib";
import { Client, Metadata, credentials } from "@grpc/grpc-js";
import type { SparkAddress } from "./address";
import { SparkError, sparkError } from "./errors";
import { type Answers, BY_OPERATION, type Plan, methodOf } from "./messages";

/** For calls that start no job. */
const PATIENCE = 20_000;

/** Node has no function for it before 20.15, but a gzip stream ends with it and its length. */
const crc32 = (bytes: Uint8Array): number => gzipSync(bytes, { level: 0 }).subarray(-8).readUInt32LE();

/** One session of Spark Connect, at the level of its calls. */
export class Connection {
  private readonly client: Client;
  private readonly headers = new Metadata();
  /** With the server's own name for the session, it refuses a call after a restart, instead of starting a blank one. */
  private readonly session: { session: string; user: { id: string }; serverSession?: string };

  constructor(private readonly address: SparkAddress) {
    const { target, tls, token, user = "tweetlens", headers, loopback } = address;
    this.client = new Client(target, tls ? credentials.createSsl() : credentials.createInsecure(), {
      "grpc.max_receive_message_length": -1,
      // A new connection must not inherit another's pause before it tries again.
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

  /** Gives each answer as it comes. If the caller stops early, or `signal` aborts, Spark's jobs are stopped too. */
  async *execute(plan: Plan, signal?: AbortSignal): AsyncGenerator<Answers["ExecutePlan"]> {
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
    let over = false;
    try {
      yield* stream;
      over = true;
    } catch (error) {
      over = true;
      throw signal?.aborted ? signal.reason : sparkError(error, this.address);
    } finally {
      signal?.removeEventListener("abort", stop);
      if (!over) stop();
      await stopped;
    }
  }

  /** Has Spark put a file where this session's tasks run. */
  async addFile(name: string, bytes: Uint8Array): Promise<void> {
    const batch = { artifacts: [{ name: `files/${name}`, content: { bytes, crc: crc32(bytes) } }] };
    const { arrivals } = await new Promise<Answers["AddArtifacts"]>((resolve, reject) =>
      this.client
        .makeClientStreamRequest(...methodOf("AddArtifacts"), this.headers, (error, answer) =>
          error ? reject(sparkError(error, this.address)) : resolve(answer!),
        )
        .end({ ...this.session, batch }),
    );
    if (!arrivals[0]?.whole) throw new SparkError(`${name} was damaged on its way to Spark. Try again.`);
  }

  /** Has Spark end the session. If Spark cannot be reached, it does so itself after an hour. */
  async forget(): Promise<void> {
    await this.call("ReleaseSession", {}).catch(() => {});
  }

  hangUp(): void {
    this.client.close();
  }

  private call<M extends keyof Answers>(method: M, request: object): Promise<Answers[M]> {
    const options = { deadline: Date.now() + PATIENCE };
    return new Promise((resolve, reject) =>
      this.client.makeUnaryRequest(
        ...methodOf(method),
        { ...this.session, ...request },
        this.headers,
        options,
        (error, answer) => (error ? reject(sparkError(error, this.address)) : resolve(answer!)),
      ),
    );
  }
}
