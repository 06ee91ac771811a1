import { type FileEntry, Reader, ZipReader } from "@zip.js/zip.js/lib/zip-core-native.js";
import { InputError, messageOf } from "../../tweet/input-error";
import { type InputFile, type Source, chunksOf } from "./bytes";
import { checkRatio } from "./compression/compression";

class FileReader extends Reader<InputFile> {
  constructor(private readonly file: InputFile) {
    super(file);
    this.size = file.size;
  }

  override readUint8Array(index: number, length: number): Promise<Uint8Array> {
    return this.file.read(index, Math.min(index + length, this.file.size));
  }
}

function entrySource(entry: FileEntry): Source {
  return {
    name: entry.filename.replaceAll("\\", "/"),
    size: entry.compressedSize,
    chosen: false,
    async *open(onRead) {
      if (entry.encrypted) throw new InputError("It is protected by a password. Unpack it first.");
      checkRatio(entry.uncompressedSize, entry.compressedSize);
      let fail: (error: unknown) => void = () => {};
      const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>({
        start: (controller) => void (fail = (error) => controller.error(error)),
      });
      const copied = entry.getData(writable, { useWebWorkers: false, checkSignature: true });
      copied.catch(fail);
      let size = 0;
      try {
        for await (const chunk of chunksOf(readable)) {
          checkRatio((size += chunk.length), entry.compressedSize);
          onRead?.((chunk.length / entry.uncompressedSize) * entry.compressedSize);
          yield chunk;
        }
        await copied;
      } catch (error) {
        throw error instanceof InputError ? error : new InputError(`The zip data is damaged (${messageOf(error)}).`);
      }
    },
  };
}

/** The files in a zip, named by their paths inside it. Nothing is unpacked until one is opened. */
export async function zipEntries(file: InputFile): Promise<Source[]> {
  const entries = await new ZipReader(new FileReader(file)).getEntries().catch((error: unknown) => {
    throw new InputError(`The zip is damaged or cut short (${messageOf(error)}).`);
  });
  // Entries that share their packed bytes could each stay under the limit.
  checkRatio(
    entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0),
    file.size,
  );
  return entries.flatMap((entry) => (entry.directory ? [] : [entrySource(entry)]));
}
