import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

export const GOOD_KEY = "invented-key";

const errorBody = (code: number, reason: string, detail?: string) => ({
  error: {
    code,
    message: "Invented for a test.",
    errors: [{ domain: "global", reason }],
    ...(detail && { details: [{ reason: detail }] }),
  },
});

/**
 * A mock of `videos.list` on loopback. `videos` maps ids to their uploadStatus; `quota` is the number of calls allowed.
 */
export async function youtubeServer(videos: Record<string, string>, quota = Infinity) {
  const calls: { url: string; ids: string[] }[] = [];
  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url!, "http://localhost");
    const ids = searchParams.get("id")?.split(",") ?? [];
    const reply = (status: number, body: unknown) =>
      response
        .writeHead(status, { "content-type": "application/json", "access-control-allow-origin": "*" })
        .end(JSON.stringify(body));
    calls.push({ url: request.url!, ids });
    if (pathname !== "/youtube/v3/videos") return reply(200, { items: [] });
    if (request.headers["x-goog-api-key"] !== GOOD_KEY)
      return reply(400, errorBody(400, "badRequest", "API_KEY_INVALID"));
    if (ids.length > 50 || searchParams.get("part") !== "status") return reply(400, errorBody(400, "invalidFilters"));
    if (calls.length > quota) return reply(403, errorBody(403, "quotaExceeded"));
    const items = ids
      .filter((id) => videos[id])
      .map((id) => ({ kind: "youtube#video", id, status: { uploadStatus: videos[id] } }));
    reply(200, {
      kind: "youtube#videoListResponse",
      items,
      pageInfo: { totalResults: items.length, resultsPerPage: items.length },
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const close = () => {
    server.closeAllConnections();
    return new Promise((resolve) => server.close(resolve));
  };
  return { origin, api: `${origin}/youtube/v3`, calls, close };
}
