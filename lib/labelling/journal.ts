/** A file that can be read, truncated and appended to. */
export interface JournalFile {
  read(): Uint8Array;
  truncate(length: number): void;
  append(bytes: Uint8Array): void;
}

/** A record's header: the two halves of its key, its length and a checksum. Its integers follow. */
const HEADER = 4;

function checksum(key: Int32Array, values: Int32Array): number {
  let sum = key[0]! ^ Math.imul(key[1]!, 31) ^ 0x2545f491;
  for (const value of values) sum = Math.imul(sum ^ value, 0x01000193) ^ (sum >>> 15);
  return sum;
}

/**
 * A log of finished batches, from which a stopped run can resume. A batch's key is a hash of the model and the texts,
 * so a journal left by another model or dataset can never supply labels.
 */
export class Journal {
  private readonly earlier = new Map<string, Int32Array>();

  constructor(private readonly file: JournalFile) {
    const bytes = file.read();
    const all = new Int32Array(bytes.length >> 2);
    new Uint8Array(all.buffer).set(bytes.subarray(0, all.byteLength));
    let at = 0;
    while (at + HEADER <= all.length) {
      const key = all.subarray(at, at + 2);
      const length = all[at + 2]!;
      const values = all.subarray(at + HEADER, at + HEADER + length);
      if (values.length !== length || checksum(key, values) !== all[at + 3]) break;
      this.earlier.set(key.join(), values);
      at += HEADER + length;
    }
    // Drop a partial record, which a run leaves if it is stopped while writing.
    file.truncate(at * 4);
  }

  get(key: Int32Array): Int32Array | undefined {
    return this.earlier.get(key.join());
  }

  add(key: Int32Array, values: Int32Array): void {
    const record = new Int32Array(HEADER + values.length);
    record.set([key[0]!, key[1]!, values.length, checksum(key, values)]);
    record.set(values, HEADER);
    this.file.append(new Uint8Array(record.buffer));
  }
}
