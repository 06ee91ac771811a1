const TWITTER_EPOCH = 1288834974657;
/** Ids below this were handed out in sequence, before November 2010, and hold no time. */
const FIRST_TIMED_ID = 1e15;
/** Late in 2079: where a signed 64-bit id ends. */
const LAST_TIMED_ID = 2 ** 63;

const DECORATED = /^(?:x|'|="?|"|id:)?(\d+)(?:['"]|\.0+)?$/i;
const EXPONENT = /^\d(?:[.,]\d+)?e\+?\d+$/i;
const GROUPED = /^\d{1,3}([,. ])(?:\d{3}\1){3,5}\d{3}$/;
/** Also without a scheme or a host, on Nitter, and inside an address of the Wayback Machine. */
const STATUS_URL =
  /^(?:https?:\/\/web\.archive\.org\/web\/\w+\/)?(?:(?:https?:\/\/)?(?:(?:\w+\.)?(?:twitter|x|xcancel)\.com|nitter\.[\w.-]+))?\/(?:#!\/)?@?([\w/]*?)\/?\bstatus(?:es)?\/(\d+)/i;
/** What programs write into a link in place of a handle that they lack. */
const NO_HANDLE = /^(?:|i|undefined|null|none|nan|user|username|anyuser|_|\d+)$|\//i;

export function isDigits(text: string): boolean {
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < 48 || code > 57) return false;
  }
  return text.length > 0;
}

/** An id without the prefixes and quotes that exports add: `x123`, `'123'`, `="123"`, `123.0`, `1,234,567,890,123`. */
export function bareId(cell: string): string {
  if (isDigits(cell)) return cell;
  return DECORATED.exec(cell)?.[1] ?? (GROUPED.test(cell) ? cell.replace(/\D/g, "") : cell);
}

export function isExponentId(id: string): boolean {
  return !isDigits(id) && EXPONENT.test(id);
}

/** The id in a cell, or null if it lost digits by being stored as a float. */
export function intactId(cell: string): string | null {
  if (isDigits(cell)) return cell;
  return isExponentId(cell) || /^\d{16,}\.0+$/.test(cell) ? null : bareId(cell);
}

/**
 * Whether a spreadsheet, which keeps 15 digits, may have zeroed this id's tail. One valid id in a thousand or so
 * looks the same, so only other rows can confirm it.
 */
export function hasZeroedTail(id: string): boolean {
  if (id.length < 16 || id.length > 20) return false;
  for (let i = 15; i < id.length; i++) if (id.charCodeAt(i) !== 48) return false;
  return isDigits(id);
}

/** The time that Twitter wrote into the top bits of an id, or null if this id holds none. */
export function timeInId(id: string): number | null {
  if (id.length < 16 || id.length > 19 || !isDigits(id)) return null;
  // id = high × 10⁹ + low, and 10⁹ = 238 × 2²² + 1755648, which keeps every step exact in a double.
  const high = Number(id.slice(0, -9));
  const low = Number(id.slice(-9));
  if (high * 1e9 < FIRST_TIMED_ID || high * 1e9 >= LAST_TIMED_ID) return null;
  return high * 238 + Math.floor((high * 3429 + Math.floor(low / 512)) / 8192) + TWITTER_EPOCH;
}

/** The same to within a second, from the first ten digits of a long id, and in a fraction of the time. */
export function roughTimeInId(id: string): number {
  let start = 0;
  for (let at = 0; at < 10; at++) start = start * 10 + id.charCodeAt(at) - 48;
  return (start * 10 ** (id.length - 10)) / 2 ** 22 + TWITTER_EPOCH;
}

/** The id in a link to a tweet, and the handle if the link names one. */
export function readStatusUrl(url: string): { id: string; handle: string | null } | null {
  const match = STATUS_URL.exec(url);
  if (!match) return null;
  const handle = match[1]!;
  return { id: match[2]!, handle: NO_HANDLE.test(handle) ? null : handle };
}

const OTHER_POST_URL =
  /^https?:\/\/[^/]+\/(?:@|profile\/)([\w.@-]+)\/(?:(?:post|posts|video)\/[\w-]+|\d{6,})\/?(?:$|\?)/;

/** The handle in the link to a post on Mastodon, Truth Social, Bluesky, Threads or TikTok. */
export function handleInPostUrl(url: string): string | null {
  return OTHER_POST_URL.exec(url)?.[1] ?? null;
}

/**
 * Writes 64 bits that stand for an id into `out[at]` and `out[at + 1]`: the number itself for up to 19 digits,
 * else a hash. The pair (0, 0) is reserved for "no id".
 */
export function fingerprint(id: string, out: Int32Array, at: number): void {
  let high = 0;
  let low = 0;
  let digits = id.length <= 19 && id.charCodeAt(0) !== 48 ? 0 : -1;
  // The last nine digits and those before them are each exact in a double, and are joined afterwards.
  for (
    let digit;
    digits >= 0 && digits < id.length && (digit = id.charCodeAt(digits) - 48) >= 0 && digit <= 9;
    digits++
  ) {
    if (digits < id.length - 9) high = high * 10 + digit;
    else low = low * 10 + digit;
  }
  if (digits === id.length && digits > 0) {
    // 10⁹ = 15258 × 2¹⁶ + 51712
    const under = high * 51712 + low + ((high * 15258) & 0xffff) * 2 ** 16;
    high = Math.floor((high * 15258) / 2 ** 16) + Math.floor(under / 2 ** 32);
    low = under | 0;
  } else {
    high = 0x1b873593;
    low = 0x7f4a7c15;
    for (let i = 0; i < id.length; i++) {
      low = Math.imul(low ^ id.charCodeAt(i), 0x9e3779b1);
      low ^= low >>> 15;
      high = Math.imul(high ^ low, 0x85ebca6b);
      high ^= high >>> 13;
      low = (low + high) | 0;
    }
    // Above every 19-digit number, so that a hash never equals a numeric id.
    high |= 0xc0000000;
  }
  out[at] = high;
  out[at + 1] = low;
}
