// The HTTP side of the server. docs/scale.md describes it.
import { type ActionEvent, type ServedDataset, VERSION_HEADER } from "../api/responses";
import type { Handlers } from "../api/handlers";
import { ACTIONS, type Action } from "../api/requests";
import { toStoredJson } from "../ml/stored-json";
import { type ActionContext, HANDLERS } from "./actions";
import { handleAnalysis, describeRegistry } from "./analysis-routes";
import { validate, readBody } from "./request-body";
import { HttpError, toHttpError } from "./http-error";
import type { Service } from "./service";

const MAX_REQUEST_BYTES: Partial<Record<Action, number>> = {
  label: 600e6,
  "add-files": 600e6,
  "keep-labels": 32e6,
  "add-statuses": 32e6,
  "sync-report": 64e6,
};

const headersOf = (type: string, service?: Service): Record<string, string> => ({
  "content-type": `${type}; charset=utf-8`,
  "cache-control": "no-store",
  "x-content-type-options": "nosniff",
  ...(service && { [VERSION_HEADER]: String(service.store.attachmentCount()) }),
});

function checkSize(text: string, { limits: { maxBytes } }: Service): string {
  if (Buffer.byteLength(text) <= maxBytes) return text;
  throw new HttpError(
    400,
    `The response is larger than ${maxBytes / 1e6} MB. Narrow the filter, or request fewer rows.`,
  );
}

const json = (text: string, service?: Service, status = 200): Response =>
  new Response(text, { status, headers: headersOf("application/json", service) });

async function catchErrors(request: Request, respond: () => Promise<Response>): Promise<Response> {
  try {
    return await respond();
  } catch (thrown) {
    const { error, status } = toHttpError(thrown);
    return json(JSON.stringify({ error }), undefined, request.signal.aborted ? 499 : status);
  }
}

function streamEvents(
  service: Service,
  signal: AbortSignal,
  work: (call: Pick<ActionContext, "progress" | "write">) => Promise<unknown>,
): Response {
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
  const writer = writable.getWriter();
  // A client that stops reading must not keep its slot in the work queue.
  const send = (event: ActionEvent): Promise<void> =>
    new Promise<void>((resolve, reject) => {
      const stalled = setTimeout(
        () => reject(new HttpError(408, "The client stopped reading.")),
        service.limits.seconds * 1000,
      );
      writer
        .write(Buffer.from(`${checkSize(toStoredJson(event), service)}\n`))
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

/** Creates the API's handlers. Without a dataset, they only list the analyses. */
export async function createHandlers(given?: Service): Promise<Handlers> {
  const first = await given?.store.open();
  await first?.close();
  const requireService = (): Service => {
    if (!given) throw new HttpError(404, "This server has no dataset. Start it with --dataset FILE.");
    return given;
  };
  const describe = ({ store: { id, name, place, attachmentCount } }: Service): ServedDataset => ({
    id: `${place}-${id}`,
    name,
    place,
    tweets: first!.facts.tweets,
    version: attachmentCount(),
  });

  return {
    analyses: async () => json(JSON.stringify(describeRegistry())),
    dataset: async () => json(JSON.stringify({ dataset: given ? describe(given) : null })),

    analysis: (request, name) =>
      catchErrors(request, async () => {
        const result = await handleAnalysis(requireService(), request, name);
        return json(checkSize(JSON.stringify(result), requireService()), requireService());
      }),

    action: (request, name) =>
      catchErrors(request, async () => {
        if (!Object.hasOwn(ACTIONS, name)) throw new HttpError(404, `Unknown action: "${name}".`);
        const service = requireService();
        const action = name as Action;
        const { signal } = request;
        const { given: body, files } = await readBody(request, MAX_REQUEST_BYTES[action] ?? 1e6);
        const input = validate(ACTIONS[action], body);
        return streamEvents(service, signal, async (call) =>
          HANDLERS[action](input as never, { ...call, service, signal, files }),
        );
      }),
  };
}
