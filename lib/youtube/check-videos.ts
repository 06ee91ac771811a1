import { z } from "zod";

export const YOUTUBE_API = "https://www.googleapis.com/youtube/v3";
export const IDS_PER_CALL = 50;

const GONE = new Set(["deleted", "rejected", "failed"]);
const CALL_TIMEOUT = 30_000;

// `kind` is required, so that some other page that answers 200, such as a network's login, cannot pass for a reply
// in which every video is missing.
const replySchema = z.object({
  kind: z.literal("youtube#videoListResponse"),
  items: z.array(z.object({ id: z.string(), status: z.object({ uploadStatus: z.string().optional() }).optional() })),
});
const reasons = z.array(z.object({ reason: z.string().optional() })).default([]);
const errorSchema = z.object({ error: z.object({ errors: reasons, details: reasons }) });

const FAULTS: [RegExp, string][] = [
  [/quotaExceeded|dailyLimitExceeded/, "The key's daily quota is spent. Check the rest tomorrow."],
  [/rateLimitExceeded/i, "YouTube asks for a pause. Check the rest in a few minutes."],
  [
    /API_KEY_INVALID|keyInvalid|keyExpired/,
    "YouTube does not accept this key. Check that it was copied whole and has not expired.",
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
  /** What was learned before the check ended. Videos that are not here stay unknown. */
  statuses: Map<string, "available" | "unavailable">;
  /** Why it ended early, unless the user cancelled it. */
  fault: string | null;
}

/** The videos of one call that are still up, or why the call failed. */
async function availableOf(
  ids: readonly string[],
  { key, signal, api = YOUTUBE_API }: CheckOptions,
): Promise<Set<string> | string> {
  const timeout = AbortSignal.timeout(CALL_TIMEOUT);
  // The key goes in a header, so that it stands in no address, history or log.
  const response = await fetch(`${api}/videos?${new URLSearchParams({ part: "status", id: ids.join(",") })}`, {
    headers: { "X-Goog-Api-Key": key },
    credentials: "omit",
    signal: signal ? AbortSignal.any([signal, timeout]) : timeout,
  }).catch(() => null);
  if (!response) return "YouTube could not be reached. Check the connection and try again.";
  const body: unknown = await response.json().catch(() => null);
  const reply = replySchema.safeParse(body);
  if (response.ok && reply.success) {
    return new Set(reply.data.items.filter(({ status }) => !GONE.has(status?.uploadStatus ?? "")).map(({ id }) => id));
  }
  const { errors = [], details = [] } = errorSchema.safeParse(body).data?.error ?? {};
  const stated = [...errors, ...details].map(({ reason }) => reason).join(" ");
  return (
    FAULTS.find(([pattern]) => pattern.test(stated))?.[1] ??
    `YouTube gave an unexpected answer (status ${response.status}). Try again later.`
  );
}

/** Asks YouTube's `videos.list` which videos are still up. It stops at the first call that fails. */
export async function checkVideos(ids: readonly string[], options: CheckOptions): Promise<CheckResult> {
  const statuses: CheckResult["statuses"] = new Map();
  if (!/^[\x21-\x7e]+$/.test(options.key))
    return { statuses, fault: "That is not an API key: a key has only letters, digits and dashes." };
  for (let at = 0; at < ids.length && !options.signal?.aborted; at += IDS_PER_CALL) {
    const batch = ids.slice(at, at + IDS_PER_CALL);
    const available = await availableOf(batch, options);
    if (typeof available === "string") return { statuses, fault: options.signal?.aborted ? null : available };
    for (const id of batch) statuses.set(id, available.has(id) ? "available" : "unavailable");
    options.onProgress?.(statuses.size);
  }
  return { statuses, fault: null };
}
