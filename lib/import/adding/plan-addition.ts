// Decides whether each file that is added to a saved dataset holds new tweets, or values for the tweets that it has.
import { type Sql, joined, sql } from "../../dataset/sql";
import { hasZeroedTail, intactId } from "../../tweet/ids";
import { InputError } from "../../tweet/input-error";
import { cleanText } from "../../tweet/text";
import type { InputFile } from "../containers/bytes";
import type { Choices, FilePlan } from "../planning/plan";
import { planImport } from "../planning/plan-import";
import { joinsById } from "../planning/sidecar-kinds";
import { readColumns } from "../reading/file-chunks";
import type { SavedDataset } from "./stored-batches";
import { isExport, readCandidates, readEditedRows } from "./edited-rows";
import { Edits } from "./edits";
import { hasPseudonym, isReliableId } from "./match-rows";

export const FILE_ROLES = ["tweets", "labels"] as const;
/** What the user says that files with a text column are. Without it, their rows decide. */
export type FileRole = (typeof FILE_ROLES)[number];

export interface AddedPlan extends FilePlan {
  /** For a table of the dataset's own tweets: what it changes. */
  edits?: Edits;
  /** For new tweets: what the user should know of the rows that are not new. */
  caution?: string;
}

export interface AdditionOptions {
  choicesFor?(name: string): Choices;
  role?: FileRole;
  /** If new tweets cannot be added here: what to do instead. */
  instead?: string;
}

const MAX_PROBES = 300;
const NEARLY_ALL = 0.9;
/** A spreadsheet may have changed many texts a little, so this is low. */
const MIN_KNOWN_TEXTS = 0.3;

export const addsTweets = (plans: readonly Pick<FilePlan, "holds">[]): boolean =>
  plans.some(({ holds }) => holds === "tweets");

/** The share of some evenly spread values that the dataset has in a column of `texts`. */
async function shareKnown(dataset: SavedDataset, column: Sql, values: readonly string[]): Promise<number> {
  const step = Math.ceil(values.length / MAX_PROBES);
  const probes = [...new Set(values.filter((_, at) => at % step === 0))];
  if (probes.length === 0) return 0;
  const [known] = await dataset.query<{ n: number }>(
    sql`SELECT count(DISTINCT ${column}) AS n FROM texts WHERE ${column} IN (${joined(probes)})`,
  );
  return known!.n / probes.length;
}

/**
 * Ids beside sentences are a coder's notes, or tweets whose text column has an unknown name. `joinedPlan` reads the file
 * as the former and `tweetsPlan` as the latter. Null means that the dataset does not settle it.
 */
async function chooseReading(
  joinedPlan: FilePlan,
  tweetsPlan: FilePlan,
  dataset: SavedDataset,
): Promise<FilePlan | null> {
  const { key } = joinedPlan.sidecarColumns!;
  const ids: string[] = [];
  const texts: string[] = [];
  let damaged = false;
  const visit = ([cell = "", text = ""]: string[]): void => {
    const id = intactId(cell);
    damaged ||= id === null;
    if (id) ids.push(id);
    if (text && ids.length % 10 === 1) texts.push(cleanText(text));
  };
  const names = [key, tweetsPlan.mapping.text![0]!];
  for await (const log of readColumns(joinedPlan.source!, joinedPlan.layout!, { names, visit })) void log;
  const knownIds = await shareKnown(dataset, sql`id`, ids);
  const knownTexts = await shareKnown(dataset, sql`text`, texts);
  if (knownTexts > knownIds / 4 || (knownIds === 0 && !damaged && !ids.every(hasZeroedTail))) return tweetsPlan;
  // Any two files that number their rows have the same "ids".
  const areIds = /tweet|status|post/i.test(key) || ids.some(isReliableId);
  return areIds && knownIds >= NEARLY_ALL ? joinedPlan : null;
}

function withQuestion(plan: FilePlan): FilePlan {
  const message = `Its column ${plan.mapping.text![0]} may be the text of new tweets, or notes on the dataset's.`;
  return { ...plan, question: plan.question ?? { about: "text", message } };
}

/** What a file would change in the dataset's tweets, unless its start shows that it is about others. */
async function findEdits(plan: FilePlan, dataset: SavedDataset, role: FileRole | undefined): Promise<Edits | null> {
  const hasColumns = plan.mapping.category !== undefined || plan.layout!.own.columns.length > 0;
  if (role !== "labels" && !isExport(plan) && !hasColumns) return null;
  let file = await readEditedRows(plan, dataset, role !== "labels");
  if (role !== "labels" && !isExport(plan) && !file.rows.some(hasPseudonym)) {
    // This saves comparing every added file with the whole dataset.
    const hasValues = file.rows.some(({ cells }) => cells.some(Boolean));
    const texts = file.rows.map(({ text }) => text);
    if (!hasValues || (await shareKnown(dataset, sql`text`, texts)) < MIN_KNOWN_TEXTS) return null;
  }
  const start = new Edits(plan, file, await readCandidates(dataset, file));
  if (file.complete) return start;
  if (start.matched * 2 < file.rows.length) return null;
  file = await readEditedRows(plan, dataset, false);
  return new Edits(plan, file, await readCandidates(dataset, file));
}

function holdsLabels(plan: FilePlan, edits: Edits): boolean {
  const { matched, withoutId, newRows, changedRows } = edits;
  const share = matched / edits.file.rows.length;
  // A file that the dataset was imported from has nothing to fill in, and must not undo the labels added since.
  if (!isExport(plan)) return share >= NEARLY_ALL && newRows === 0 && edits.fillsBlanks;
  return share >= 0.5 && (newRows === 0 || withoutId > 0 || (changedRows > 0 && share >= NEARLY_ALL));
}

function asLabels(plan: FilePlan, edits: Edits): AddedPlan {
  const layout = plan.layout!;
  const columns = layout.own.columns.filter(({ name }) => edits.names.includes(name));
  const unchanged = edits.file.names.filter((name) => !edits.names.includes(name));
  const leftOut = [
    ...unchanged.map((name) => ({ name, reason: "no new value" })),
    ...edits.file.leftOut,
    ...layout.own.leftOut,
  ];
  return {
    ...plan,
    holds: edits.changesCategories ? "labels" : "columns",
    format: `${plan.format}, read as labels`,
    dateOrder: null,
    layout: { ...layout, own: { ...layout.own, columns, leftOut, repeats: [] } },
    edits,
  };
}

/** The plan for new tweets, with what becomes of the rows that are not new. */
function asTweets(plan: FilePlan, { withoutId, changedRows, fillsBlanks }: Edits): AddedPlan {
  const rows = (count: number): string => `${count.toLocaleString("en")} of its rows`;
  if (withoutId > 0 && isExport(plan))
    return {
      ...plan,
      caution: `${rows(withoutId)} seem to be tweets that the dataset has, but lack their ids, so they count twice.`,
    };
  if (withoutId === 0 && changedRows > 0 && (isExport(plan) || fillsBlanks))
    return {
      ...plan,
      caution: `${rows(changedRows)} give other values to tweets that the dataset has. To take those, add the file as labels.`,
    };
  return plan;
}

async function decide(plan: FilePlan, dataset: SavedDataset, role: FileRole | undefined): Promise<AddedPlan> {
  const isTable = plan.layout?.kind === "table" || plan.mappable === "all";
  if (plan.holds !== "tweets" || plan.question || role === "tweets" || !(isTable || role)) return plan;
  // A file that breaks off is left to the import, whose receipt says where.
  const edits = await findEdits(plan, dataset, role).catch((error: unknown) =>
    error instanceof InputError && !role && !isExport(plan) ? null : Promise.reject(error),
  );
  if (!edits) return plan;
  if (role === "labels" || holdsLabels(plan, edits)) return asLabels(plan, edits);
  return asTweets(plan, edits);
}

/** Looks into files that are to be added to a dataset. Nothing is written yet. */
export async function planAddition(
  files: readonly InputFile[],
  dataset: SavedDataset,
  { choicesFor = () => ({}), role, instead }: AdditionOptions = {},
): Promise<AddedPlan[]> {
  const joinable = await planImport(files, (name) => ({ ...choicesFor(name), added: true }));
  const mayBeTweets = ({ name, holds }: FilePlan): boolean =>
    joinsById(holds) && choicesFor(name).fields?.text !== null;
  const alone = joinable.some(mayBeTweets) ? await planImport(files, choicesFor) : [];
  const read: FilePlan[] = [];
  const plans: AddedPlan[] = [];
  for (const [index, plan] of joinable.entries()) {
    const other = alone[index];
    let chosen = plan;
    if (mayBeTweets(plan) && other?.holds === "tweets") {
      const found = role === "tweets" ? other : await chooseReading(plan, other, dataset);
      chosen = found ?? (instead ? plan : withQuestion(other));
      if (role === "labels" && chosen.question) chosen = plan;
    }
    read.push(chosen);
    plans.push(await decide(chosen, dataset, role));
  }

  const tweets = plans.find(({ holds }) => holds === "tweets");
  if (!tweets) return plans;
  if (instead) throw new InputError(`${tweets.name} holds tweets, not labels for this dataset’s. ${instead}`);
  // Edits are found for the tweets' present keys, so they cannot go into the same step as new tweets.
  return plans.map(({ edits, ...plan }, index) => {
    if (!edits) return plan;
    if (!isExport(plan) && edits.withoutId === 0) return asTweets(read[index]!, edits);
    if (edits.changedRows === 0)
      return { ...plan, holds: "nothing", error: "Its rows are tweets that the dataset has." };
    throw new InputError(
      `${plan.name} holds labels for this dataset’s tweets, and ${tweets.name} holds new tweets. Add them one after the other.`,
    );
  });
}
