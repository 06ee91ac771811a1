// Access control for a served dataset: host, origin and token checks.
import { createHash, timingSafeEqual } from "node:crypto";
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { isLoopback } from "../node/loopback";
import { signInPage } from "./sign-in-page";

const sha256 = (text: string): Buffer => createHash("sha256").update(text).digest();
const safeEqual = (a: string, b: string): boolean => timingSafeEqual(sha256(a), sha256(b));
const parseUrl = (text: string, base?: string): URL | null => (URL.canParse(text, base) ? new URL(text, base) : null);

function sendError(response: ServerResponse, status: number, error: string): void {
  response.writeHead(status, { "content-type": "application/json", "cache-control": "no-store" });
  response.end(JSON.stringify({ error }));
}

/** Whether a request comes from another site. Following a link to one of the pages is allowed. */
function isCrossSite({ headers, method }: IncomingMessage, { pathname, host }: URL): boolean {
  if (headers.origin !== undefined) return parseUrl(headers.origin)?.host !== host;
  const isLink = method === "GET" && headers["sec-fetch-dest"] === "document" && !pathname.startsWith("/api");
  return /^(cross|same)-site$/.test(String(headers["sec-fetch-site"])) && !isLink;
}

/**
 * Passes a request to `next` if it comes from this server's pages or from a non-browser client, and has the token if
 * one is set.
 */
export function withAccessControl(next: RequestListener, token: string | undefined): RequestListener {
  // Cookies are shared by all ports of a host, so the cookie's name depends on the token. Its value is a hash, which
  // does not reveal the token.
  const cookieValue = sha256(`pass ${token}`).toString("hex");
  const cookie = `tweetlens-${sha256(`name ${token}`).toString("hex", 0, 4)}=${cookieValue}`;

  return (request, response) => {
    const { host = "", authorization = "", cookie: cookies = "" } = request.headers;
    const url =
      request.url?.startsWith("/") && /^[\w.:[\]-]+$/.test(host) ? parseUrl(`http://${host}${request.url}`) : null;
    // Prevents DNS rebinding: a foreign name that resolves to this machine would otherwise count as the same origin.
    if (!url || (token === undefined && !isLoopback(url.hostname)))
      return sendError(response, 403, "Without a token, this server accepts requests only for localhost or 127.0.0.1.");
    if (isCrossSite(request, url)) return sendError(response, 403, "This server does not accept cross-site requests.");
    response.setHeader("x-frame-options", "DENY");
    if (token === undefined) return next(request, response);

    const submittedToken = url.searchParams.get("token");
    const isApi = url.pathname.startsWith("/api");
    if (submittedToken !== null && !isApi && safeEqual(submittedToken.trim(), token)) {
      url.searchParams.delete("token");
      const secure = request.headers["x-forwarded-proto"] === "https" ? "; Secure" : "";
      const location = url.pathname.replace(/^\/+/, "/") + url.search;
      response.writeHead(303, { location, "set-cookie": `${cookie}; Path=/; HttpOnly; SameSite=Lax${secure}` });
      return void response.end();
    }
    if (safeEqual(authorization, `Bearer ${token}`) || cookies.split(/;\s*/).some((one) => safeEqual(one, cookie)))
      return next(request, response);
    response.setHeader("www-authenticate", "Bearer");
    if (isApi)
      return sendError(
        response,
        401,
        "This server needs its token. Reload the page, or send Authorization: Bearer TOKEN.",
      );
    response.writeHead(401, { "content-type": "text/html; charset=utf-8", "cache-control": "no-store" });
    response.end(signInPage(url.searchParams, submittedToken !== null));
  };
}
