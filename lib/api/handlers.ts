// The command line opens the dataset and then starts Next in its own process. The route handlers are bundled apart
// from it, so they find it through a global.
export interface Handlers {
  analyses(): Promise<Response>;
  analysis(request: Request, name: string): Promise<Response>;
  dataset(): Promise<Response>;
  action(request: Request, name: string): Promise<Response>;
}

const KEY = Symbol.for("tweetlens.handlers");
const shared = globalThis as { [KEY]?: Handlers };

export function offerHandlers(handlers: Handlers): void {
  shared[KEY] = handlers;
}

export async function handled(answer: (handlers: Handlers) => Promise<Response>): Promise<Response> {
  const handlers = shared[KEY];
  return handlers ? answer(handlers) : Response.json({ error: "The API needs `tweetlens serve`." }, { status: 404 });
}
