// The Content-Security-Policy: a header from `tweetlens serve`, and a meta tag in the static site.
import { createHash } from "node:crypto";
import { readFileSync, readdirSync } from "node:fs";
import type { RequestListener } from "node:http";
import { join } from "node:path";
import { HUB } from "../labelling/models/onnx/hub";
import { YOUTUBE_API } from "../youtube/check-videos";

/** Hugging Face redirects downloads to many hosts under these domains, by region and kind of storage. */
const HUB_HOSTS = [HUB, "https://*.huggingface.co", "https://*.hf.co"];

/** The policy for a page. The only inline scripts allowed are those that Next wrote into it at build time. */
function policyFor(html: string): string {
  const hashes = Array.from(
    html.matchAll(/<script\b[^>]*>(.*?)<\/script>/gs),
    ([, code]) => code && `'sha256-${createHash("sha256").update(code).digest("base64")}'`,
  ).filter(Boolean);
  return [
    "default-src 'none'",
    ["script-src 'self' 'wasm-unsafe-eval'", ...new Set(hashes)].join(" "),
    "worker-src 'self'",
    // Dialogs inject a style for the scroll bar's width. Styles still cannot load anything from another host.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' blob: data:",
    "font-src 'self'",
    ["connect-src 'self'", `${YOUTUBE_API}/videos`, ...HUB_HOSTS].join(" "),
    "base-uri 'none'",
    "form-action 'self'",
  ].join("; ");
}

/** Inserts the policy as a meta tag, before any content that it applies to. */
export function withPolicyTag(html: string): string {
  const start = /<head>(<meta charset=[^>]*>)?/i;
  if (!start.test(html)) throw new Error("A page has no head to put its policy in.");
  return html.replace(
    start,
    (found) => `${found}<meta http-equiv="Content-Security-Policy" content="${policyFor(html)}"/>`,
  );
}

/** Sends the policy with every response, so that it also applies to workers. `pages` is the folder of built pages. */
export function withPolicyHeader(next: RequestListener, pages: string): RequestListener {
  const policies = new Map(
    readdirSync(pages)
      .filter((name) => name.endsWith(".html"))
      .map((name) => [`/${name.replace(/(^index)?\.html$/, "")}`, policyFor(readFileSync(join(pages, name), "utf8"))]),
  );
  return (request, response) => {
    const policy = policies.get(request.url!.split("?")[0]!) ?? policies.get("/_not-found");
    response.setHeader("content-security-policy", `${policy}; frame-ancestors 'none'`);
    response.setHeader("x-content-type-options", "nosniff");
    // URLs contain the filter, including search terms and account names.
    response.setHeader("referrer-policy", "strict-origin");
    next(request, response);
  };
}
