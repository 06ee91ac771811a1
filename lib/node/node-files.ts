import { open, readdir, realpath, stat } from "node:fs/promises";
import { basename, join, resolve } from "node:path";
import { type InputFile, startsWith } from "../import/containers/bytes";
import { InputError } from "../tweet/input-error";

const ERROR_REASONS = new Map(
  Object.entries({
    ENOENT: "there is no such file or folder",
    EACCES: "permission was denied",
    ENOSPC: "the disk is full",
  }),
);

/** Converts a file system error to a message for the user. */
export function fileError(action: string, path: string, error: unknown): InputError {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new InputError(`Cannot ${action} ${path}: ${ERROR_REASONS.get(code) ?? message}.`);
}

export interface DiskFile extends InputFile {
  path: string;
}

function diskFile(path: string, name: string, size: number, chosen: boolean): DiskFile {
  return {
    path,
    name,
    size,
    chosen,
    async read(start, end, spare) {
      const handle = await open(path).catch((error: unknown) => Promise.reject(fileError("read", path, error)));
      try {
        const bytes = new Uint8Array(spare ?? Buffer.allocUnsafeSlow(end - start).buffer);
        return bytes.subarray(0, (await handle.read(bytes, 0, end - start, start)).bytesRead);
      } finally {
        await handle.close();
      }
    },
    async beside(suffix) {
      const other = (await realpath(path)) + suffix;
      const stats = await stat(other).catch(() => null);
      return stats?.isFile() ? diskFile(other, name + suffix, stats.size, false) : null;
    },
  };
}

async function* walk(path: string, name: string, chosen: boolean, seen: Set<string>): AsyncGenerator<DiskFile> {
  const stats = await stat(path).catch((error: unknown) => Promise.reject(fileError("read", path, error)));
  if (stats.isFile()) return yield diskFile(path, name, stats.size, chosen);
  if (!stats.isDirectory() && chosen)
    throw new InputError(`${path} is a pipe or a device. Save its output to a file first.`);
  // A symbolic link may point to a parent folder.
  if (!stats.isDirectory() || seen.has(await realpath(path))) return;
  seen.add(await realpath(path));
  const children = (await readdir(path)).filter((child) => !child.startsWith("."));
  for (const child of children.sort(new Intl.Collator("en", { numeric: true }).compare)) {
    yield* walk(join(path, child), `${name}/${child}`, false, seen);
  }
}

/** Lists the files at these paths, searching folders recursively. Names start at the given file or folder. */
export async function filesAt(paths: readonly string[]): Promise<DiskFile[]> {
  const files: DiskFile[] = [];
  const names = paths.map((path) => basename(resolve(path)));
  for (const [index, path] of paths.entries()) {
    const name = names.indexOf(names[index]!) === names.lastIndexOf(names[index]!) ? names[index]! : path;
    for await (const file of walk(path, name, true, new Set())) files.push(file);
  }
  return files;
}

export async function isDataset(file: InputFile): Promise<boolean> {
  return file.chosen && startsWith(await file.read(0, Math.min(13, file.size)), "DUCK@", 8);
}
