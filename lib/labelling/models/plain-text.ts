const ESCAPE = /\\u([\da-f]{4})|\\n|\\(["'])|&(amp|lt|gt|quot);/gi;
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"' };
const LEADING_MENTIONS = /^[\s".]*(?:(?:RT\s+)?@\w+:?\s*)+/i;
const LINK = /\bhttp\S*|\bpic\.twitter\.com\S*/gi;
const PLACEHOLDER = /\{\{(?:URL|USERNAME)\}\}|\{@|@\}|@(?:user|someUSER)\b|\[(?:NAME|RELIGION|PERSON|LOCATION)\]/g;
const TAG = /(?<!\w)[@#]\w+/g;
const WORD_BOUNDARY = /(?<=[a-z])(?=[A-Z\d])|(?<=[A-Z])(?=[A-Z][a-z])|[_@]/g;
const NEEDS_CLEANING = /[\\&@#{[]|http|pic\./i;

/** Longer texts are truncated, so that one oversized cell cannot stall a run. */
export const MAX_TEXT_LENGTH = 4000;

/**
 * A text without links, escapes, or the handles that open a reply or a retweet. Each training set writes these in its
 * own way, so a model that saw them would learn the source and not the meaning. Other handles and hashtags are read as
 * the words they are made of.
 */
export function plainText(text: string): string {
  const start = text.slice(0, MAX_TEXT_LENGTH);
  if (!NEEDS_CLEANING.test(start)) return start;
  return start
    .replace(ESCAPE, unescape)
    .replace(LEADING_MENTIONS, "")
    .replace(LINK, " ")
    .replace(PLACEHOLDER, " ")
    .replace(TAG, (tag) => tag.replace(WORD_BOUNDARY, " "));
}

function unescape(_: string, code?: string, quote?: string, entity?: string): string {
  if (code) return String.fromCharCode(parseInt(code, 16));
  return quote ?? (entity ? ENTITIES[entity.toLowerCase()]! : " ");
}
