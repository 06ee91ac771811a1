import protobuf from "protobufjs";

/**
 * The subset of the Spark Connect protocol that we use. Only field numbers and types are sent, so the names are ours.
 */
const { root } = protobuf.parse(`
  syntax = "proto2";

  message User { optional string id = 1; }
  message Literal { optional string text = 13; }
  message Expression { optional Literal literal = 1; }
  message Query { optional string text = 1; map<string, Expression> values = 4; }
  message Files { optional string format = 1; optional string schema = 2; repeated string paths = 4; }
  message Read { optional Files files = 2; }
  message Local { optional bytes arrow = 1; }
  message Relation { optional Read read = 2; optional Query query = 10; optional Local local = 11; }

  message Write { optional Relation input = 1; optional string format = 2; optional string path = 3; optional int32 mode = 5; }
  message View { optional Relation input = 1; optional string name = 2; optional bool replace = 4; }
  message Statement { optional Relation input = 6; }
  message Command { optional Write write = 2; optional View view = 3; optional Statement statement = 5; }
  message Plan { optional Relation relation = 1; optional Command command = 2; }

  message ExecutePlan {
    optional string session = 1; optional User user = 2; optional Plan plan = 3; optional string operation = 6;
    optional string serverSession = 8;
  }
  message Batch { optional int64 rows = 1; optional bytes arrow = 2; }
  message Stage { optional int64 tasks = 2; optional int64 finished = 3; }
  message Progress { repeated Stage stages = 1; }
  message ExecutePlanResponse { optional Batch batch = 2; optional Progress progress = 18; }

  message Setting { optional string name = 1; optional string value = 2; }
  message Settings { repeated Setting settings = 1; }
  message Names { repeated string names = 1; }
  message Change { optional Settings set = 1; optional Names get = 2; }
  message Config { optional string session = 1; optional User user = 2; optional Change change = 3; optional string serverSession = 8; }
  message ConfigResponse { repeated Setting settings = 2; optional string serverSession = 4; }

  message Content { optional bytes bytes = 1; optional int64 crc = 2; }
  message Artifact { optional string name = 1; optional Content content = 2; }
  message Artifacts { repeated Artifact artifacts = 1; }
  message AddArtifacts { optional string session = 1; optional User user = 2; optional Artifacts batch = 3; optional string serverSession = 7; }
  message Arrival { optional bool whole = 2; }
  message AddArtifactsResponse { repeated Arrival arrivals = 1; }

  message Interrupt { optional string session = 1; optional User user = 2; optional int32 by = 4; optional string operation = 6; }
  message InterruptResponse {}
  message ReleaseSession { optional string session = 1; optional User user = 2; }
  message ReleaseSessionResponse {}
`);

export const APPEND = 1;
export const BY_OPERATION = 3;

export type Relation =
  | { query: { text: string; values: Record<string, { literal: { text: string } }> } }
  | { read: { files: { format: string; schema?: string; paths: string[] } } }
  | { local: { arrow: Uint8Array } };

export type Plan =
  | { relation: Relation }
  | {
      command:
        | { write: { input: Relation; format: string; path: string; mode: number } }
        | { view: { input: Relation; name: string; replace: boolean } }
        | { statement: { input: Relation } };
    };

export interface Responses {
  ExecutePlan: {
    batch?: { rows?: number; arrow: Uint8Array };
    progress?: { stages: { tasks?: number; finished?: number }[] };
  };
  Config: { settings: { value: string }[]; serverSession?: string };
  AddArtifacts: { arrivals: { whole?: boolean }[] };
  Interrupt: object;
  ReleaseSession: object;
}

/** What gRPC needs for a call: its path, a request serializer and a response deserializer. */
export function methodOf<M extends keyof Responses>(
  method: M,
): [string, (request: object) => Buffer, (bytes: Buffer) => Responses[M]] {
  const requestType = root.lookupType(method);
  const responseType = root.lookupType(`${method}Response`);
  return [
    `/spark.connect.SparkConnectService/${method}`,
    (request) => requestType.encode(request).finish() as Buffer,
    (bytes) => responseType.toObject(responseType.decode(bytes), { longs: Number, arrays: true }) as Responses[M],
  ];
}
