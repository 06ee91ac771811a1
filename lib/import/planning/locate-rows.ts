// Decides which of the objects in unknown JSON are the posts.
import { isProse } from "../mapping/evidence/text";
import { EXACT_NAME, conceptsOf, nameScore } from "../mapping/field-names";
import { guessMapping } from "../mapping/guess";
import {
  CONTEXT_KEY,
  MAX_SEARCH_DEPTH,
  type RecordSearch,
  asRecords,
  fitReply,
  openString,
  unwrap,
  withKey,
} from "../reading/find-records";
import { type JsonObject, isObject, sampleOfRecords, valueAt } from "../rows/nested";

const MAX_GROUPS = 300;
const MAX_JUDGED = 40;

/** The objects that lie at one path, where lists and numbered keys are not told apart. */
interface Group {
  path: string;
  depth: number;
  size: number;
  members: JsonObject[];
}

interface Judged extends Group {
  textPath: string;
  /** How many of a post's main fields its objects have. The text counts twice if it is named as such. */
  evidence: number;
}

const firstKey = (value: unknown): string | undefined => (isObject(value) ? Object.keys(value)[0] : undefined);

function collectGroups(records: readonly unknown[]): Group[] {
  const groups = new Map<string, Group>();
  const visit = (value: unknown, path: string, depth: number, isItem: boolean): void => {
    if (depth > MAX_SEARCH_DEPTH) return;
    if (typeof value === "string") return visit(openString(value), path, depth + 1, false);
    if (Array.isArray(value)) return value.forEach((item) => visit(item, path, depth + 1, true));
    if (!isObject(value)) return;
    const object = unwrap(value);
    if (isItem && (groups.has(path) || groups.size < MAX_GROUPS)) {
      const group = groups.get(path) ?? { path, depth, size: 0, members: [] };
      if (group.size++ < MAX_JUDGED) group.members.push(object);
      groups.set(path, group);
    }
    const entries = Object.entries(object);
    // Many objects with the same keys are a collection, whatever they are keyed by.
    const shapes = new Set(entries.map(([, inner]) => firstKey(Array.isArray(inner) ? inner[0] : inner)));
    const isKeyed = entries.length >= 5 && shapes.size === 1 && !shapes.has(undefined);
    for (const [key, inner] of entries) {
      const keyed = isKeyed || /^\d[\d\W]*$/.test(key);
      if (!CONTEXT_KEY.test(key)) visit(withKey(key, inner), `${path}.${keyed ? "*" : key}`, depth + 1, keyed);
    }
  };
  for (const record of records) {
    const rows = asRecords(record);
    visit(rows, rows === record ? "" : ".", 0, true);
  }
  return [...groups.values()];
}

function judge(group: Group): Judged {
  const { chosen, certainty } = guessMapping(sampleOfRecords(group.members), null);
  const { text, id, url, time, author, name, author_id, likes } = chosen;
  const others = [id ?? url, time, author ?? name ?? author_id, likes].filter((column) => column && !column.isEmpty);
  const isText = text !== undefined && certainty !== "doubtful" && (text.mean(isProse) > 0.2 || others.length > 0);
  return {
    ...group,
    textPath: text?.name ?? "",
    evidence: isText ? others.length + (certainty === "named" ? 2 : 1) : 0,
  };
}

function commonKeys({ members }: Group): string[] {
  const keys = new Set(members.flatMap((member) => Object.keys(member)));
  return [...keys].filter((key) => members.filter((member) => key in member).length >= members.length * 0.8);
}

/** The paths of the lists in which rows hold their replies. */
function findReplyPaths(rows: readonly JsonObject[], textPath: string): string[] {
  const paths = new Set<string>();
  const visit = (object: JsonObject, prefix: string, depth: number): void => {
    for (const [key, value] of Object.entries(object)) {
      const path = prefix + key;
      if (isObject(value) && depth < 3) visit(value, `${path}.`, depth + 1);
      if (!Array.isArray(value) || !isObject(value[0]) || CONTEXT_KEY.test(path)) continue;
      const named = conceptsOf(path).some((one) => ["reply", "comment", "conversation", "?children"].includes(one));
      if (named && fitReply(unwrap(value[0]), textPath)) paths.add(path);
    }
  };
  for (const row of rows) visit(row, "", 0);
  return [...paths];
}

export interface Located {
  search: RecordSearch;
  /** How many rows were seen. */
  size: number;
  notes: string[];
}

/** `wanted` is the path that the user chose for the text. */
export function locateRows(records: readonly unknown[], wanted?: string | null): Located {
  const groups = collectGroups(records);
  const hasText = ({ members }: Group): boolean =>
    members.some((member) => Object.keys(member).some((key) => nameScore("text", key) >= EXACT_NAME));
  const top = groups.find(({ path }) => path === "");
  const judged = groups.filter((group) => group === top || group.size > 1 || hasText(group)).map(judge);
  const posts = judged.filter(({ evidence }) => evidence > 0);
  // The outermost posts are the file's, unless they are few around many: a video and its comments, or a page and its tweets.
  const weight = ({ evidence, size }: Judged): number => evidence + Math.min(Math.log2(size), 2);
  const outer = posts.find((group) => group.path === "" && group.evidence >= 3 && group.size > 2);
  const chosen = wanted
    ? judged.find(({ members }) => members.some((one) => valueAt(one, wanted) !== undefined))
    : undefined;
  let best = chosen ?? outer ?? posts.sort((a, b) => weight(b) - weight(a) || a.depth - b.depth)[0];
  const holder = posts.find(
    (group) =>
      best !== undefined &&
      best.path.startsWith(`${group.path}.`) &&
      findReplyPaths(group.members, group.textPath).length > 0,
  );
  // With no text anywhere, the largest list may still be a table of labels.
  const largest =
    top?.size === 1
      ? judged.filter(({ size, depth }) => size > 1 && depth <= 2).sort((a, b) => b.size - a.size)[0]
      : undefined;
  best = holder ?? best ?? largest ?? judged[0];
  if (!best)
    return { search: { known: false, deep: false, rowKeys: [], textPath: "", replyPaths: [] }, size: 0, notes: [] };

  const { path, members, size } = best;
  const textPath = chosen ? wanted! : best.textPath;
  const replyPaths = textPath
    ? findReplyPaths(path === "" ? records.filter(isObject).map(unwrap) : members, textPath)
    : [];
  const rowKeys = commonKeys(best);
  const isRead = (group: Judged): boolean =>
    group.path === path ||
    replyPaths.some((one) => group.path.startsWith(`${path}.${one.split(".")[0]}`)) ||
    (path !== "" && !group.path.startsWith(`${path}.`) && group.textPath === textPath);
  const unread = posts.filter((group) => !isRead(group) && group.evidence >= 5 && group.path.length > path.length);
  const notes = [
    ...(/\w/.test(path) ? [`The posts were found under ${path.slice(1)}.`] : []),
    ...replyPaths.map((one) => `The replies under ${one} were read as posts too.`),
    ...unread
      .slice(0, 3)
      .map((group) => `What is under ${group.path.slice(1)} looks like posts too, and was not read as such.`),
  ];
  return {
    search: { known: false, deep: path !== "" && rowKeys.length > 0, rowKeys, textPath, replyPaths },
    size: posts.length > 0 ? size : 0,
    notes,
  };
}
