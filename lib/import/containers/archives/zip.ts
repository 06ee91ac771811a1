import { type FileEntry, Reader, ZipReader } from "@zip.js/zip.js/lib/zip-core-native.js";
import { InputError, messageOf } from "../../../tweet/input-error";
import { type ByteStream, type InputFile, type Source, chunksOf } from "../bytes";
import { DECOMPRESSORS, checkRatio } from "../compression/compression";

class FileReader extends Reader<InputFile> {
  constructor(private readonly file: InputFile) {
    super(file);
    this.size = file.size;
  }

  override readUint8Array(index: number, length: number): Promise<Uint8Array> {
    return this.file.read(index, Math.min(index + length, this.file.size));
  }
}

/** Store, Deflate and Deflate64, which zip.js unpacks itself. */
const BUILT_IN_METHODS = [0, 8, 9];
const OTHER_METHODS = new Map<number, (open: () => ByteStream) => ByteStream>([
  [12, DECOMPRESSORS.bzip2],
  [93, DECOMPRESSORS.zstd],
  [95, DECOMPRESSORS.xz],
]);
const REFUSED_METHODS = new Map([
  [1, "Shrink"],
  [6, "Implode"],
  [14, "LZMA"],
  [98, "PPMd"],
]);

/** An entry's content or, with `passThrough`, its packed bytes. */
async function* entryData(entry: FileEntry, passThrough: boolean): AsyncGenerator<Uint8Array> {
  let fail: (error: unknown) => void = () => {};
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>({
    start: (controller) => void (fail = (error) => controller.error(error)),
  });
  const copied = entry.getData(writable, { useWebWorkers: false, checkSignature: !passThrough, passThrough });
  copied.catch(fail);
  yield* chunksOf(readable);
  await copied;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >>> 1) ^ 0xedb88320 : crc >>> 1;
  return crc;
});

/** zip.js compares an entry's checksum only if it unpacks the entry itself. */
async function* checked(stream: ByteStream, { crc32 }: FileEntry): AsyncGenerator<Uint8Array> {
  let crc = -1;
  for await (const chunk of stream) {
    for (let at = 0; at < chunk.length; at++) crc = (crc >>> 8) ^ CRC_TABLE[(crc ^ chunk[at]!) & 255]!;
    yield chunk;
  }
  if (~crc >>> 0 !== crc32) throw new Error("wrong checksum");
}

function contentOf(entry: FileEntry): ByteStream {
  const method = entry.compressionMethod;
  if (entry.encrypted) throw new InputError("It is protected by a password. Unpack it first.");
  if (BUILT_IN_METHODS.includes(method)) return entryData(entry, false);
  const decompress = OTHER_METHODS.get(method);
  if (decompress)
    return checked(
      decompress(() => entryData(entry, true)),
      entry,
    );
  const name = REFUSED_METHODS.get(method) ?? `method ${method}`;
  throw new InputError(`It is zipped with ${name}, which cannot be read. Unpack the zip first: 7z x FILE`);
}

function entrySource(entry: FileEntry): Source {
  return {
    name: entry.filename.replaceAll("\\", "/"),
    size: entry.compressedSize,
    chosen: false,
    async *open(onRead) {
      checkRatio(entry.uncompressedSize, entry.compressedSize);
      let size = 0;
      try {
        for await (const chunk of contentOf(entry)) {
          checkRatio((size += chunk.length), entry.compressedSize);
          onRead?.((chunk.length / entry.uncompressedSize) * entry.compressedSize);
          yield chunk;
        }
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
