// Input splits. A plain file is cut into byte ranges, and a compressed one goes to one task whole.
import { resolve } from "node:path";
import { type InputFile, type Source, plainSource, sliceOf } from "../../import/containers/bytes";
import { needsNoConversion } from "../../import/containers/encoding";
import { type SourceFinder, createSourceFinder } from "../../import/containers/unpack";
import type { LinkedFile } from "../../import/linked-files";
import type { Parsing } from "../../import/parse-file";
import type { FilePlan } from "../../import/planning/plan";
import { seemsToStartRecord } from "../../import/reading/file-chunks";
import { type DiskFile, filesAt } from "../../node/node-files";
import { messageOf } from "../../tweet/input-error";

/** A plan as it is sent to the executors: it has the location of its source instead of the source. */
export interface SerialisedPlan extends Omit<FilePlan, "source" | "linked"> {
  at: { path: string; name: string; size: number; route: number[] };
  linked?: (Omit<LinkedFile, "source"> & Pick<SerialisedPlan, "at">)[];
}

export interface InputSplit {
  /** The file's index among the files of tweets. */
  file: number;
  range?: [start: number, end: number];
}

export interface TaskInput {
  files: SerialisedPlan[];
  sidecars: SerialisedPlan[];
  splits: InputSplit[];
}

const LOOKAHEAD = 256 << 10;

function locate(source: Source): SerialisedPlan["at"] {
  const { file, route } = source.origin!;
  return { path: resolve((file as DiskFile).path), name: file.name, size: file.size, route };
}

export function serialisePlan({ source, linked, ...plan }: FilePlan): SerialisedPlan {
  return {
    ...plan,
    preview: null,
    at: locate(source!),
    linked: linked?.map(({ source: other, ...link }) => ({ ...link, at: locate(other) })),
  };
}

async function openFile({ path, name, size }: SerialisedPlan["at"]): Promise<SourceFinder> {
  const [file] = await filesAt([path]).catch((error: unknown) => {
    throw new Error(`${messageOf(error)} Every executor must find the files at the paths that they have here.`);
  });
  if (file?.size !== size) throw new Error(`${path} has changed, or is another file on an executor.`);
  return createSourceFinder({ ...file, name });
}

/** Gives a function that opens a plan's source. The latest file stays open, since an archive's members come in turn. */
export function createSourceOpener(): (plan: Pick<SerialisedPlan, "at">) => Promise<Source> {
  let latest: { key: string; find: SourceFinder } | undefined;
  return async ({ at }) => {
    const key = JSON.stringify([at.path, at.name]);
    if (latest?.key !== key) latest = { key, find: await openFile(at) };
    const source = await latest.find(at.route);
    if (!source || "error" in source) throw new Error(`${at.path} cannot be unpacked on an executor.`);
    return source;
  };
}

/** Opens a plan's linked files on an executor. */
export async function linkedFilesOf(
  { linked }: SerialisedPlan,
  open: (file: Pick<SerialisedPlan, "at">) => Promise<Source>,
): Promise<LinkedFile[] | undefined> {
  const files: LinkedFile[] = [];
  for (const link of linked ?? []) files.push({ ...link, source: await open(link) });
  return linked && files;
}

/** Where a record seems to start, soon after `from`. */
async function cutAfter(file: InputFile, { layout }: FilePlan, from: number): Promise<number[]> {
  const bytes = await file.read(from, Math.min(from + LOOKAHEAD, file.size));
  for (
    let cut = 0;
    (cut = bytes.indexOf(layout!.newline, cut) + 1) > 0 && cut < Math.min(bytes.length, LOOKAHEAD / 2);
  ) {
    // What may be a byte-order mark would be dropped at the start of a range.
    if (bytes[cut] !== 0xef && seemsToStartRecord(layout!, bytes.subarray(cut))) return [from + cut];
  }
  return [];
}

/** A cut is a guess. The task before it says whether a record really ended there. */
export async function splitFile(plan: FilePlan, file: number, size: number): Promise<InputSplit[]> {
  const { plain, made } = plan.source!;
  const layout = plan.layout!;
  if (!plain || made || !needsNoConversion(layout.encoding) || (layout.kind === "json" && !layout.lines))
    return [{ file }];
  const cuts = [0];
  for (let from = size; from < plain.size - size / 4; from += size)
    if (from > cuts.at(-1)!) cuts.push(...(await cutAfter(plain, plan, from)));
  return cuts.length === 1
    ? [{ file }]
    : cuts.map((start, at) => ({ file, range: [start, cuts[at + 1] ?? plain.size] }));
}

/** Merges splits that were cut inside a record. A file with an error becomes one split, since reading stops at the error. */
export function mergeBadSplits(
  splits: readonly InputSplit[],
  ends: readonly { clean: boolean; error?: string }[],
): InputSplit[] {
  const failed = new Set(splits.filter((_, at) => ends[at]!.error).map(({ file }) => file));
  const joined: InputSplit[] = [];
  splits.forEach(({ file, range }, at) => {
    const last = joined.at(-1);
    if (last?.file !== file) joined.push(failed.has(file) ? { file } : { file, range });
    else if (failed.has(file)) return;
    else if (ends[at - 1]!.clean) joined.push({ file, range });
    else last.range = [last.range![0], range![1]];
  });
  return joined;
}

/** What `parseFile` needs to read a split. */
export async function readingOf(
  plan: SerialisedPlan,
  source: Source,
  { range }: InputSplit,
): Promise<Pick<FilePlan, "source" | "layout"> & Pick<Parsing, "beyond">> {
  const layout = plan.layout!;
  if (!range) return { source, layout };
  const [start, end] = range;
  const file = source.plain!;
  const ahead = layout.kind === "table" ? LOOKAHEAD : 0;
  return {
    source: plainSource(sliceOf(file, start, end)),
    layout: layout.kind === "table" && start > 0 ? { ...layout, start: 0 } : layout,
    beyond: end < file.size ? await file.read(end, Math.min(end + ahead, file.size)) : undefined,
  };
}
