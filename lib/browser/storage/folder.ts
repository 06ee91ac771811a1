// The app's files in the browser: in the origin private file system (OPFS), or in memory if that is unavailable.
export const FOLDER = "tweetlens";

/** A flat folder of files. */
interface Folder {
  stored: boolean;
  names(): Promise<string[]>;
  read(name: string): Promise<File>;
  write(name: string, content: Blob): Promise<void>;
  remove(name: string): Promise<void>;
}

function opfsFolder(handle: FileSystemDirectoryHandle): Folder {
  return {
    stored: true,
    async names() {
      const names: string[] = [];
      for await (const name of handle.keys()) names.push(name);
      return names;
    },
    read: async (name) => (await handle.getFileHandle(name)).getFile(),
    async write(name, content) {
      const stream = await (await handle.getFileHandle(name, { create: true })).createWritable();
      await stream.write(content);
      await stream.close();
    },
    remove: (name) => handle.removeEntry(name),
  };
}

function memoryFolder(): Folder {
  const files = new Map<string, File>();
  return {
    stored: false,
    names: async () => [...files.keys()],
    read: async (name) => files.get(name) ?? Promise.reject(new Error(`${name} is missing`)),
    write: async (name, content) => void files.set(name, new File([content], name)),
    remove: async (name) => void files.delete(name),
  };
}

let opened: Promise<Folder> | undefined;

function folder(): Promise<Folder> {
  const open = async (): Promise<Folder> => {
    if (!("createWritable" in FileSystemFileHandle.prototype)) return memoryFolder();
    return opfsFolder(await (await navigator.storage.getDirectory()).getDirectoryHandle(FOLDER, { create: true }));
  };
  return (opened ??= open().catch(memoryFolder));
}

/** False if the browser has no usable storage. Datasets then last only until the page is closed. */
export async function canStore(): Promise<boolean> {
  return (await folder()).stored;
}

export const storedNames = async (): Promise<string[]> => (await folder()).names();
export const readStored = async (name: string): Promise<File> => (await folder()).read(name);
export const writeStored = async (name: string, content: Blob): Promise<void> => (await folder()).write(name, content);

/** Removes the matching files. It retries, because a terminated worker keeps its file locks for a moment. */
export async function removeFiles(matches: (name: string) => boolean): Promise<void> {
  const { names, remove } = await folder();
  for (let attempt = 0; attempt < 50; attempt++) {
    const results = await Promise.allSettled((await names()).filter(matches).map(remove));
    if (results.every(({ status }) => status === "fulfilled")) return;
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
}

export interface StorageUsage {
  used: number;
  allowed: number;
  /** The browser has promised not to clear the files when the disk runs low. */
  persistent: boolean;
}

export async function storageSpace(): Promise<StorageUsage | null> {
  if (!(await canStore())) return null;
  const [{ usage = 0, quota = 0 }, persistent] = await Promise.all([
    navigator.storage.estimate(),
    navigator.storage.persisted(),
  ]);
  return { used: usage, allowed: quota, persistent };
}

/** Requests persistent storage. Firefox asks the user; Chromium decides by how much the site is used. */
export async function askToPersist(): Promise<void> {
  if (await canStore()) await navigator.storage.persist().catch(() => {});
}
