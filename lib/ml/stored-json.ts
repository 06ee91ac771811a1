// JSON in which a typed array is written as {"$Int32Array": BASE64} of its little-endian bytes.
const TYPES = {
  $Int32Array: Int32Array,
  $Float32Array: Float32Array,
  $Float64Array: Float64Array,
  $Uint8Array: Uint8Array,
};

function base64Of({ buffer, byteOffset, byteLength }: ArrayBufferView): string {
  const bytes = new Uint8Array(buffer, byteOffset, byteLength);
  let binary = "";
  for (let at = 0; at < bytes.length; at += 8192)
    binary += String.fromCharCode.apply(null, bytes.subarray(at, at + 8192) as unknown as number[]);
  return btoa(binary);
}

function bytesOf(base64: string): ArrayBuffer {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes.buffer;
}

export function toStoredJson(value: unknown): string {
  return JSON.stringify(value, (_, one: unknown) => {
    const name = ArrayBuffer.isView(one) && Object.entries(TYPES).find(([, Type]) => one instanceof Type)![0];
    return name ? { [name]: base64Of(one as ArrayBufferView) } : one;
  });
}

export function fromStoredJson(text: string): unknown {
  return JSON.parse(text, (_, one) => {
    const found = typeof one === "object" && Object.entries(TYPES).find(([name]) => typeof one?.[name] === "string");
    return found ? new found[1](bytesOf(one[found[0]])) : one;
  });
}
