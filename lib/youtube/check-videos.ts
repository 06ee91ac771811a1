import { z } from "zod";

export const YOUTUBE_API = "https://www.googleapis.com/youtube/v3";
export const IDS_PER_CALL = 50;

const UNAVAILABLE_STATUSES = new Set(["deleted", "rejected", "failed"]);
const CALL_TIMEOUT = 30_000;

// `kind` is required, so that another page with status 200, such as a captive portal, is not mistaken for a response in
// which every video is missing.
const replySchema = z.object({
  kind: z.literal("youtube#videoListResponse"),
  items: z.array(z.object({ id: z.string(), status: z.object({ uploadStatus: z.string().optional() }).optional() })),
});
const reasons = z.array(z.object({ reason: z.string().optional() })).default([]);
const errorSchema = z.object({ error: z.object({ errors: reasons, details: reasons }) });

const ERROR_MESSAGES: [RegExp, string][] = [
  [/quotaExceeded|dailyLimitExceeded/, "The key's daily quota is used up. Check the rest tomorrow."],
  [/rateLimitExceeded/i, "YouTube's rate limit was reached. Check the rest in a few minutes."],
  [
    /API_KEY_INVALID|keyInvalid|keyExpired/,
    "YouTube does not accept this key. Check that it was copied in full and has not expired.",
  ],
  [
    /accessNotConfigured|SERVICE_DISABLED/,
    "The YouTube Data API v3 is not enabled in this key's Google Cloud project.",
  ],
  [/_BLOCKED|ipRefererBlocked/, "The key's restrictions do not allow this page to use it."],
];

export interface CheckOptions {
  key: string;
  signal?: AbortSignal;
  onProgress?(checked: number): void;
  api?: string;
}

export interface CheckResult {
  /** The statuses found before the check ended. Other videos remain unknown. */
  statuses: Map<string, "available" | "unavailable">;
  /** The error that ended the check early. It is null after success or cancellation. */
  error: string | null;
}

/** Returns the ids in one batch that are still available, or an error message. */
async function fetchAvailable(
  ids: readonly string[],
  { key, signal, api = YOUTUBE_API }: CheckOptions,
): Promise<Set<string> | string> {
  const timeout = AbortSignal.timeout(CALL_TIMEOUT);
  // The key goes in a header, so that it appears in no URL, history or log.
  const response = await fetch(`${api}/videos?${new URLSearchParams({ part: "status", id: ids.join(",") })}`, {
    headers: { "X-Goog-Api-Key": key },
    credentials: "omit",
    signal: signal ? AbortSignal.any([signal, timeout]) : timeout,
  }).catch(() => null);
  if (!response) return "YouTube could not be reached. Check the connection and try again.";
  const body: unknown = await response.json().catch(() => null);
  const reply = replySchema.safeParse(body);
  if (response.ok && reply.success) {
    return new Set(
      reply.data.items
        .filter(({ status }) => !UNAVAILABLE_STATUSES.has(status?.uploadStatus ?? ""))
        .map(({ id }) => id),
    );
  }
  const { errors = [], details = [] } = errorSchema.safeParse(body).data?.error ?? {};
  const stated = [...errors, ...details].map(({ reason }) => reason).join(" ");
  return (
    ERROR_MESSAGES.find(([pattern]) => pattern.test(stated))?.[1] ??
    `YouTube gave an unexpected response (status ${response.status}). Try again later.`
  );
}

/** Checks which videos are still available with YouTube's `videos.list`. It stops at the first failed call. */
export async function checkVideos(ids: readonly string[], options: CheckOptions): Promise<CheckResult> {
  const statuses: CheckResult["statuses"] = new Map();
  if (!/^[\x21-\x7e]+$/.test(options.key))
    return { statuses, error: "That is not an API key: a key has only letters, digits and dashes." };
  for (let at = 0; at < ids.length && !options.signal?.aborted; at += IDS_PER_CALL) {
    const batch = ids.slice(at, at + IDS_PER_CALL);
    const available = await fetchAvailable(batch, options);
    if (typeof available === "string") return { statuses, error: options.signal?.aborted ? null : available };
    for (const id of batch) statuses.set(id, available.has(id) ? "available" : "unavailable");
    options.onProgress?.(statuses.size);
  }
  return { statuses, error: null };
}
