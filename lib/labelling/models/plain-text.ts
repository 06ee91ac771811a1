const ESCAPE = /\\u([\da-f]{4})|\\n|\\(["'])|&(amp|lt|gt|quot);/gi;
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"' };
const ADDRESSEES = /^[\s".]*(?:(?:RT\s+)?@\w+:?\s*)+/i;
const LINK = /\bhttp\S*|\bpic\.twitter\.com\S*/gi;
const PLACEHOLDER = /\{\{(?:URL|USERNAME)\}\}|\{@|@\}|@(?:user|someUSER)\b|\[(?:NAME|RELIGION|PERSON|LOCATION)\]/g;
const TAG = /(?<!\w)[@#]\w+/g;
const JOINT = /(?<=[a-z])(?=[A-Z\d])|(?<=[A-Z])(?=[A-Z][a-z])|[_@]/g;
const MARKED = /[\\&@#{[]|http|pic\./i;

/** Longer texts are cut, so that one runaway cell cannot stall a run. */
export const LONGEST_TEXT = 4000;

/**
 * A text without links, escapes, or the handles that open a reply or a retweet. Each training set writes these in its
 * own way, so a model that saw them would learn the source and not the meaning. Other handles and hashtags are read as
 * the words they are made of.
 */
export function plainText(text: string): string {
  const start = text.slice(0, LONGEST_TEXT);
  if (!MARKED.test(start)) return start;
  return start
    .replace(ESCAPE, unescape)
    .replace(ADDRESSEES, "")
    .replace(LINK, " ")
    .replace(PLACEHOLDER, " ")
    .replace(TAG, (tag) => tag.replace(JOINT, " "));
}

function unescape(_: string, code?: string, quote?: string, entity?: string): string {
  if (code) return String.fromCharCode(parseInt(code, 16));
  return quote ?? (entity ? ENTITIES[entity.toLowerCase()]! : " ");
}
