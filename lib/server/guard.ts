// Who may reach a served dataset.
import { createHash, timingSafeEqual } from "node:crypto";
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { isLoopback } from "../node/loopback";
import { signInPage } from "./sign-in-page";

const digestOf = (text: string): Buffer => createHash("sha256").update(text).digest();
const same = (a: string, b: string): boolean => timingSafeEqual(digestOf(a), digestOf(b));
const parsed = (text: string, base?: string): URL | null => (URL.canParse(text, base) ? new URL(text, base) : null);

function refuse(response: ServerResponse, status: number, error: string): void {
  response.writeHead(status, { "content-type": "application/json", "cache-control": "no-store" });
  response.end(JSON.stringify({ error }));
}

/** Another site may link to a page here, but may not have the browser ask for anything else. */
function isFromElsewhere({ headers, method }: IncomingMessage, { pathname, host }: URL): boolean {
  if (headers.origin !== undefined) return parsed(headers.origin)?.host !== host;
  const isLink = method === "GET" && headers["sec-fetch-dest"] === "document" && !pathname.startsWith("/api");
  return /^(cross|same)-site$/.test(String(headers["sec-fetch-site"])) && !isLink;
}

/** Lets a request through to `next` if it is from this server's own pages or from a program, and has any token. */
export function guarded(next: RequestListener, token: string | undefined): RequestListener {
  // A cookie goes to every port of a host, so each token has its own, and it does not give the token away.
  const pass = digestOf(`pass ${token}`).toString("hex");
  const cookie = `tweetlens-${digestOf(`name ${token}`).toString("hex", 0, 4)}=${pass}`;

  return (request, response) => {
    const { host = "", authorization = "", cookie: cookies = "" } = request.headers;
    const url =
      request.url?.startsWith("/") && /^[\w.:[\]-]+$/.test(host) ? parsed(`http://${host}${request.url}`) : null;
    // A name that an attacker has pointed at this machine would otherwise count as the server's own origin.
    if (!url || (token === undefined && !isLoopback(url.hostname)))
      return refuse(response, 403, "Without a token, this server answers only as localhost or 127.0.0.1.");
    if (isFromElsewhere(request, url)) return refuse(response, 403, "This server does not answer other sites' pages.");
    response.setHeader("x-frame-options", "DENY");
    if (token === undefined) return next(request, response);

    const typed = url.searchParams.get("token");
    const isApi = url.pathname.startsWith("/api");
    if (typed !== null && !isApi && same(typed.trim(), token)) {
      url.searchParams.delete("token");
      const secure = request.headers["x-forwarded-proto"] === "https" ? "; Secure" : "";
      const location = url.pathname.replace(/^\/+/, "/") + url.search;
      response.writeHead(303, { location, "set-cookie": `${cookie}; Path=/; HttpOnly; SameSite=Lax${secure}` });
      return void response.end();
    }
    if (same(authorization, `Bearer ${token}`) || cookies.split(/;\s*/).some((one) => same(one, cookie)))
      return next(request, response);
    response.setHeader("www-authenticate", "Bearer");
    if (isApi)
      return refuse(
        response,
        401,
        "This server needs its token. Reload the page, or send Authorization: Bearer TOKEN.",
      );
    response.writeHead(401, { "content-type": "text/html; charset=utf-8", "cache-control": "no-store" });
    response.end(signInPage(url.searchParams, typed !== null));
  };
}
