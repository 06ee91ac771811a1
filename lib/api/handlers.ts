// `tweetlens serve` opens the dataset, then starts Next in the same process. Next bundles the route handlers
// separately, so they reach the API's implementation through a global.
export interface Handlers {
  analyses(): Promise<Response>;
  analysis(request: Request, name: string): Promise<Response>;
  dataset(): Promise<Response>;
  action(request: Request, name: string): Promise<Response>;
}

const KEY = Symbol.for("tweetlens.handlers");
const shared = globalThis as { [KEY]?: Handlers };

export function registerHandlers(handlers: Handlers): void {
  shared[KEY] = handlers;
}

export async function withHandlers(respond: (handlers: Handlers) => Promise<Response>): Promise<Response> {
  const handlers = shared[KEY];
  return handlers ? respond(handlers) : Response.json({ error: "The API needs `tweetlens serve`." }, { status: 404 });
}
