// `import --add`: replaces a dataset file with one that has more tweets, or more values for its tweets.
import { existsSync, statSync } from "node:fs";
import { mergeParts } from "../dataset/merge";
import { type Addition, addTweets } from "../import/adding/add-tweets";
import { type FileRole, addsTweets } from "../import/adding/plan-addition";
import { attachFiles } from "../import/attach-files";
import { INSTEAD_OF_ADDING } from "../node/dataset-store";
import { findAttachments } from "../node/file-store";
import { filesAt, isDataset } from "../node/node-files";
import { scratchFile } from "../node/scratch";
import { sealed, writeImport } from "../node/write-dataset";
import { InputError } from "../tweet/input-error";
import { engineOn, isParquetDataset } from "./open-dataset";
import { type ReadingFlags, planWithFlags } from "./reading-flags";

export interface AddFlags extends ReadingFlags {
  out: string;
  as?: FileRole;
  spark?: string;
}

/** Changes when the dataset's file is replaced, or a server attaches something to it or saves its report. */
async function versionOf(path: string): Promise<string> {
  const files = [path, ...(await findAttachments(path))].map((file) => statSync(file));
  return JSON.stringify(files.map(({ ino, mtimeMs }) => [ino, mtimeMs]));
}

export async function addFiles(paths: readonly string[], flags: AddFlags): Promise<Addition> {
  const { out } = flags;
  if (flags.spark !== undefined || isParquetDataset(out))
    throw new InputError(
      `${INSTEAD_OF_ADDING.spark} Files of labels can be added on the page of “tweetlens serve --spark”.`,
    );
  if (!existsSync(out)) throw new InputError(`There is no dataset ${out} to add to. Leave out --add to create it.`);
  if (statSync(out).isDirectory() || !(await isDataset((await filesAt([out]))[0]!)))
    throw new InputError(`${out} is not a dataset. With --add, --out names the dataset to add to.`);
  const files = await filesAt(paths);
  for (const file of files)
    if (await isDataset(file))
      throw new InputError(
        `${file.name} is a dataset. With --add, name only the files to add; to add another dataset’s tweets, export them first.`,
      );

  const version = await versionOf(out);
  const requireUnchanged = async <T>(result: T): Promise<T> => {
    if ((await versionOf(out)) === version) return result;
    throw new InputError(
      `${out} was changed by another program meanwhile, so nothing was added. Run the command again.`,
    );
  };
  const parts = [out, ...(await findAttachments(out))];
  const dataset = await engineOn(parts);
  const plans = await planWithFlags(files, flags, { dataset, role: flags.as });
  // The old file is closed before the new one takes its place, as Windows requires.
  if (addsTweets(plans))
    return writeImport(plans, out, (options) =>
      addTweets(plans, dataset, options).finally(dataset.close).then(requireUnchanged),
    );
  const attachment = await scratchFile();
  const receipt = await sealed(attachment, (writer) => attachFiles(plans, dataset, writer)).finally(dataset.close);
  await sealed(out, async (writer) =>
    requireUnchanged(await mergeParts(writer, await writer.attach([...parts, attachment]))),
  );
  return { receipt, tweets: dataset.facts.tweets, replaced: [], repeats: 0, cautions: [] };
}
