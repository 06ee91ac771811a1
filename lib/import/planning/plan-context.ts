// Files that hold no tweets but are part of an export that does: linked files, empty pages and a collector's logs.
import type { Source } from "../containers/bytes";
import { object, objects } from "../formats/json-format";
import { archivePart } from "../formats/x-archive";
import { type LinkedFile, parseLinkedFile } from "../linked-files";
import { type FilePlan, blankPlan } from "./plan";

const LINKED_FORMATS: Record<LinkedFile["kind"], string> = {
  includes: "API v2 (users, places and referenced tweets)",
  longPosts: "X archive (long posts)",
  actor: "ActivityPub (account)",
};
const OWNER_FORMATS: Record<LinkedFile["kind"], string> = {
  includes: "API v2",
  longPosts: "X archive",
  actor: "ActivityPub",
};
const EMPTY_FILE = "Empty file";

const EMPTY =
  /^\s*(?:window\.YTD\.\w+\.part\d+ *=\s*)?(?:\[\s*\]|\{\s*\}|\{\s*"meta":\s*\{\s*"result_count":\s*0\s*\}\s*\})\s*$/;
const INCLUDES_START = /^\s*\{\s*"(?:users|tweets|posts|places|media|polls)"\s*:\s*\[/;
/** academictwitteR writes data_ID.json, users_ID.json and errors_ID.json for each page, and one file `query`. */
const USERS_NAME = /(^|\/)users_(?=\d*\.json[^/]*$)/;
const ERRORS_NAME = /(^|\/)errors_\d*\.json[^/]*$/;
const QUERY_NAME = /(^|\/)query$/;

const folderOf = (name: string): string => name.slice(0, name.lastIndexOf("/") + 1);

async function kindOf(source: Source, encoding: string, head: string): Promise<LinkedFile["kind"] | null> {
  const parse = (): Promise<unknown> => parseLinkedFile({ source, encoding });
  if (archivePart(head.trimStart()) === "long posts") return parse().then(() => "longPosts");
  if (INCLUDES_START.test(head) && USERS_NAME.test(source.name)) return parse().then(() => "includes");
  const mayBeActor = /^\s*\{/.test(head) && head.includes('"preferredUsername"') && !head.includes('"orderedItems"');
  if (!mayBeActor && !/^\s*\{\s*"users"\s*:\s*\[/.test(head)) return null;
  const value = object(await parse().catch(() => null));
  if (value.preferredUsername && value.inbox) return "actor";
  // Under another name, a file with a list of tweets may be meant as the tweets.
  const onlyIncludes = Object.keys(value).every((key) => ["users", "places", "media", "polls"].includes(key));
  return onlyIncludes && objects(value.users).some((user) => user.id && user.username) ? "includes" : null;
}

/** The plan for a file that is only context, or null if it is anything else. `head` is the start of its text. */
export async function planContext(source: Source, encoding: string, head: string): Promise<FilePlan | null> {
  const plan = (format: string): FilePlan => ({ ...blankPlan(source.name), source, holds: "context", format });
  if (head.length < 200 && EMPTY.test(head)) return plan(EMPTY_FILE);
  if (ERRORS_NAME.test(source.name) && head.includes('"resource_type"')) return plan("API v2 (errors, not read)");
  if (QUERY_NAME.test(source.name) && /\d{4}-\d\d-\d\dT[\d:]+Z/.test(head)) return plan("Search query (not read)");
  const kind = await kindOf(source, encoding, head);
  return kind && { ...plan(LINKED_FORMATS[kind]), link: { kind, source, encoding } };
}

/** The files of tweets that a linked file belongs to: its namesake, else those in its folder, else in the only folder. */
function ownersOf({ kind, source }: LinkedFile, tweetFiles: ReadonlyMap<string, FilePlan>): FilePlan[] {
  if (kind === "includes" && USERS_NAME.test(source.name)) {
    const namesake = tweetFiles.get(source.name.replace(USERS_NAME, "$1data_"));
    if (namesake) return [namesake];
  }
  const candidates = [...tweetFiles.values()].filter(({ format }) => format?.includes(OWNER_FORMATS[kind]));
  const beside = candidates.filter(({ name }) => folderOf(name) === folderOf(source.name));
  const inOneFolder = new Set(candidates.map(({ name }) => folderOf(name))).size === 1;
  return beside.length > 0 ? beside : inOneFolder ? candidates : [];
}

/** Gives each file of tweets its linked files. Context that has no tweets to go with is left out, with the reason. */
export function linkContext(plans: readonly FilePlan[]): void {
  const tweetFiles = new Map(plans.filter(({ holds }) => holds === "tweets").map((plan) => [plan.name, plan]));
  for (const plan of plans.filter(({ holds }) => holds === "context")) {
    const { link, format } = plan;
    const owners = link ? ownersOf(link, tweetFiles) : [];
    for (const owner of owners) (owner.linked ??= []).push(link!);
    if (link ? owners.length > 0 : tweetFiles.size > 0) continue;
    plan.holds = "nothing";
    plan.error =
      format === EMPTY_FILE
        ? "It holds no records."
        : `It is a part of an export that has no tweets of its own: ${format}. Give it together with the tweets.`;
  }
}
