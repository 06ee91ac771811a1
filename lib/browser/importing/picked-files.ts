import { nameFromFiles, withoutExtension } from "../../import/dataset-name";
import type { PickedFile } from "./import.worker";

const byPath = new Intl.Collator("en", { numeric: true });
const sorted = (files: PickedFile[]): PickedFile[] => files.sort((a, b) => byPath.compare(a.path, b.path));

export function filesOfInput(files: FileList | null): PickedFile[] {
  return sorted(Array.from(files ?? [], (file) => ({ file, path: file.webkitRelativePath || file.name })));
}

async function walk(entry: FileSystemEntry): Promise<PickedFile[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [{ file, path: entry.fullPath.slice(1) }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: PickedFile[] = [];
  // A folder is listed a hundred entries at a time.
  for (;;) {
    const children = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (children.length === 0) return files;
    for (const child of children) for (const file of await walk(child)) files.push(file);
  }
}

/** The dropped files, and those inside dropped folders. Call it during the drop event: the items expire afterwards. */
export async function filesOfDrop({ items }: DataTransfer): Promise<PickedFile[]> {
  const found = Array.from(items, (item) => {
    const entry = item.webkitGetAsEntry();
    const file = item.getAsFile();
    return entry?.isDirectory ? walk(entry) : file ? [{ file, path: file.name }] : [];
  });
  return sorted((await Promise.all(found)).flat());
}

/** What to call the files before they have been read: by what their names share, else by the largest. */
export function datasetName(files: readonly PickedFile[]): string {
  const largest = files.toSorted((a, b) => b.file.size - a.file.size)[0]!;
  return nameFromFiles(files.map(({ path }) => path)) ?? withoutExtension(largest.path.split("/")[0]!);
}

/** The one file that was picked, if it is a DuckDB file. */
export async function datasetAmong(files: readonly PickedFile[]): Promise<File | null> {
  return files.length === 1 && (await files[0]!.file.slice(8, 13).text()) === "DUCK@" ? files[0]!.file : null;
}
