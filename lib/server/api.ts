// The HTTP side of the server. docs/scale.md describes it.
import { type ActionEvent, type ServedDataset, VERSION_HEADER } from "../api/answers";
import type { Handlers } from "../api/handlers";
import { ACTIONS, type Action } from "../api/requests";
import { toStoredJson } from "../ml/stored-json";
import { type Call, HANDLERS } from "./actions";
import { answerAnalysis, describeRegistry } from "./analysis-routes";
import { checked, readBody } from "./bodies";
import { HttpError, toHttpError } from "./http-error";
import type { Service } from "./service";

const MAX_SENT: Partial<Record<Action, number>> = {
  label: 600e6,
  "add-files": 600e6,
  "keep-labels": 32e6,
  "add-statuses": 32e6,
};

const headersOf = (type: string, service?: Service): Record<string, string> => ({
  "content-type": `${type}; charset=utf-8`,
  "cache-control": "no-store",
  "x-content-type-options": "nosniff",
  ...(service && { [VERSION_HEADER]: String(service.home.additions()) }),
});

function bounded(text: string, { limits: { maxBytes } }: Service): string {
  if (Buffer.byteLength(text) <= maxBytes) return text;
  throw new HttpError(400, `The answer is larger than ${maxBytes / 1e6} MB. Narrow the filter, or ask for fewer.`);
}

const json = (text: string, service?: Service, status = 200): Response =>
  new Response(text, { status, headers: headersOf("application/json", service) });

async function answered(request: Request, answer: () => Promise<Response>): Promise<Response> {
  try {
    return await answer();
  } catch (fault) {
    const { error, status } = toHttpError(fault);
    return json(JSON.stringify({ error }), undefined, request.signal.aborted ? 499 : status);
  }
}

function streamed(
  service: Service,
  signal: AbortSignal,
  work: (call: Pick<Call, "progress" | "write">) => Promise<unknown>,
): Response {
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
  const writer = writable.getWriter();
  // A client that has stopped reading must not keep its work's turn.
  const send = (event: ActionEvent): Promise<void> =>
    new Promise<void>((resolve, reject) => {
      const stalled = setTimeout(
        () => reject(new HttpError(408, "The client stopped reading.")),
        service.limits.seconds * 1000,
      );
      writer
        .write(Buffer.from(`${bounded(toStoredJson(event), service)}\n`))
        .then(resolve, reject)
        .finally(() => clearTimeout(stalled));
    });
  signal.addEventListener("abort", () => void writer.abort().catch(() => {}));
  let reported = 0;
  const progress = (now: unknown): void => {
    if (Date.now() - reported < 100 || writer.desiredSize! <= 0) return;
    reported = Date.now();
    send({ progress: now }).catch(() => {});
  };
  void work({ progress, write: (piece) => send({ piece }) })
    .then((result) => send({ result }))
    .catch((error: unknown) => send(toHttpError(error)))
    .then(() => writer.close())
    .catch(() => {});
  return new Response(readable, { headers: headersOf("application/x-ndjson", service) });
}

/** Without a dataset, it only describes the registry. */
export async function apiOver(given?: Service): Promise<Handlers> {
  const first = await given?.home.open();
  await first?.close();
  const served = (): Service => {
    if (!given) throw new HttpError(404, "This server has no dataset. Start it with --dataset FILE.");
    return given;
  };
  const describe = ({ home: { id, name, place, additions } }: Service): ServedDataset => ({
    id: `${place}-${id}`,
    name,
    place,
    tweets: first!.facts.tweets,
    version: additions(),
  });

  return {
    analyses: async () => json(JSON.stringify(describeRegistry())),
    dataset: async () => json(JSON.stringify({ dataset: given ? describe(given) : null })),

    analysis: (request, name) =>
      answered(request, async () => {
        const result = await answerAnalysis(served(), request, name);
        return json(bounded(JSON.stringify(result), served()), served());
      }),

    action: (request, name) =>
      answered(request, async () => {
        if (!Object.hasOwn(ACTIONS, name)) throw new HttpError(404, `"${name}" is not something that a dataset does.`);
        const service = served();
        const action = name as Action;
        const { signal } = request;
        const { given: body, files } = await readBody(request, MAX_SENT[action] ?? 1e6);
        const input = checked(ACTIONS[action], body);
        return streamed(service, signal, async (call) =>
          HANDLERS[action](input as never, { ...call, service, signal, files }),
        );
      }),
  };
}
