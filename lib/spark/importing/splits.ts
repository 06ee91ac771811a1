// How files are shared out among tasks. A plain file is cut into stretches; a packed one goes to one task whole.
import { resolve } from "node:path";
import type { InputFile, Source } from "../../import/containers/bytes";
import { isReadAsItIs } from "../../import/containers/encoding";
import { plainSource, unpack } from "../../import/containers/unpack";
import type { Parsing } from "../../import/parse-file";
import type { FilePlan } from "../../import/planning/plan";
import { seemsToStartRecord } from "../../import/reading/file-chunks";
import { type DiskFile, filesAt } from "../../node/node-files";
import { messageOf } from "../../tweet/input-error";

/** A plan as it travels to the executors, with where its source is in place of the source. */
export interface SentPlan extends Omit<FilePlan, "source"> {
  at: { path: string; name: string; size: number; index: number };
}

export interface Share {
  /** Its place among the files of tweets. */
  file: number;
  stretch?: [start: number, end: number];
}

export interface Orders {
  files: SentPlan[];
  sidecars: SentPlan[];
  shares: Share[];
}

const LOOKAHEAD = 256 << 10;

export function sentPlan({ source, ...plan }: FilePlan): SentPlan {
  const { file, index } = source!.origin!;
  return {
    ...plan,
    preview: null,
    at: { path: resolve((file as DiskFile).path), name: file.name, size: file.size, index },
  };
}

export async function sourceOf({ at: { path, name, size, index } }: SentPlan): Promise<Source> {
  const [file] = await filesAt([path]).catch((error: unknown) => {
    throw new Error(`${messageOf(error)} Every executor must find the files at the paths that they have here.`);
  });
  if (file?.size !== size) throw new Error(`${path} has changed, or is another file on an executor.`);
  const source = (await unpack([{ ...file, name }]))[index];
  if (!source || "error" in source) throw new Error(`${path} cannot be unpacked on an executor.`);
  return source;
}

/** Where a record seems to start, soon after `from`. */
async function cutAfter(file: InputFile, { layout }: FilePlan, from: number): Promise<number[]> {
  const bytes = await file.read(from, Math.min(from + LOOKAHEAD, file.size));
  for (
    let cut = 0;
    (cut = bytes.indexOf(layout!.newline, cut) + 1) > 0 && cut < Math.min(bytes.length, LOOKAHEAD / 2);
  ) {
    // What may be a byte-order mark would be dropped at the start of a stretch.
    if (bytes[cut] !== 0xef && seemsToStartRecord(layout!, bytes.subarray(cut))) return [from + cut];
  }
  return [];
}

/** A cut is a guess. The task before it says whether a record really ended there. */
export async function sharesOf(plan: FilePlan, file: number, size: number): Promise<Share[]> {
  const { plain, made } = plan.source!;
  const layout = plan.layout!;
  if (!plain || made || !isReadAsItIs(layout.encoding) || (layout.kind === "json" && !layout.lines)) return [{ file }];
  const cuts = [0];
  for (let from = size; from < plain.size - size / 4; from += size)
    if (from > cuts.at(-1)!) cuts.push(...(await cutAfter(plain, plan, from)));
  return cuts.length === 1
    ? [{ file }]
    : cuts.map((start, at) => ({ file, stretch: [start, cuts[at + 1] ?? plain.size] }));
}

/** Undoes the cuts that fell inside a record. A file that has a fault goes whole, since all after the fault is left out. */
export function mended(shares: readonly Share[], ends: readonly { clean: boolean; error?: string }[]): Share[] {
  const faulty = new Set(shares.filter((_, at) => ends[at]!.error).map(({ file }) => file));
  const joined: Share[] = [];
  shares.forEach(({ file, stretch }, at) => {
    const last = joined.at(-1);
    if (last?.file !== file) joined.push(faulty.has(file) ? { file } : { file, stretch });
    else if (faulty.has(file)) return;
    else if (ends[at - 1]!.clean) joined.push({ file, stretch });
    else last.stretch = [last.stretch![0], stretch![1]];
  });
  return joined;
}

/** What `parseFile` needs to read a share. */
export async function readingOf(
  plan: SentPlan,
  { stretch }: Share,
): Promise<Pick<FilePlan, "source" | "layout"> & Pick<Parsing, "beyond">> {
  const source = await sourceOf(plan);
  const layout = plan.layout!;
  if (!stretch) return { source, layout };
  const [start, end] = stretch;
  const file = source.plain!;
  const read: InputFile["read"] = (from, to, spare) => file.read(start + from, start + to, spare);
  const ahead = layout.kind === "table" ? LOOKAHEAD : 0;
  return {
    source: plainSource({ ...file, size: end - start, read }),
    layout: layout.kind === "table" && start > 0 ? { ...layout, start: 0 } : layout,
    beyond: end < file.size ? await file.read(end, Math.min(end + ahead, file.size)) : undefined,
  };
}
