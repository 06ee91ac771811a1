// AssemblyScript, which `npm run build:wasm` compiles. json-trimmer.ts lays out the memory, and is its only caller.
// Every function takes the address to read at, and gives the address after what it has read, or 0 to give up.

const QUOTE = 34;
const COMMA = 44;
const COLON = 58;
const BACKSLASH = 92;
const OPEN_LIST = 91;
const OPEN_OBJECT = 123;
/** A closing bracket is its opening one plus this. */
const TO_CLOSE = 2;
const MAX_DEPTH = 32;
const LONG_NUMBER: usize = 16;
/** In place of an entry's shape: the key is dropped. */
const DROP: usize = 1;

/** Where the next byte of the trimmed text goes. */
export let out: usize = 0;

function byteAt(at: usize): i32 {
  return load<u8>(at);
}

function afterSpace(at: usize): usize {
  while (byteAt(at) == 32 || byteAt(at) == 9 || byteAt(at) == 13) at++;
  return at;
}

function put(byte: i32): void {
  store<u8>(out++, byte);
}

/** Writes up to 15 bytes too many, which the next write covers. */
function copy(start: usize, end: usize): void {
  for (let at = start; at < end; at += 16) v128.store(out + (at - start), v128.load(at));
  out += end - start;
}

/** Looks at 16 bytes at a time for a quote, or for a control character, such as the end of a line that was cut short. */
function afterString(opening: usize): usize {
  let at = opening + 1;
  while (true) {
    const block = v128.load(at);
    const stops = i8x16.bitmask(v128.or(i8x16.eq(block, i8x16.splat(<i8>QUOTE)), i8x16.lt_u(block, i8x16.splat(32))));
    if (stops == 0) {
      at += 16;
      continue;
    }
    at += ctz(stops);
    if (byteAt(at) != QUOTE) return 0;
    let escaped = false;
    for (let before = at - 1; byteAt(before) == BACKSLASH; before--) escaped = !escaped;
    at++;
    if (!escaped) return at;
  }
}

function afterDigits(start: usize): usize {
  let at = start;
  while (<u32>(byteAt(at) - 48) < 10) at++;
  return at == start ? 0 : at;
}

/** `null`, `true`, `false`, or a number with no exponent. */
function afterScalar(at: usize): usize {
  const four = load<u32>(at);
  if (four == 0x6c6c756e || four == 0x65757274) return at + 4;
  if (four == 0x736c6166) return byteAt(at + 4) == 101 ? at + 5 : 0;
  if (byteAt(at) == 45) at++;
  at = byteAt(at) == 48 ? at + 1 : afterDigits(at);
  return at != 0 && byteAt(at) == 46 ? afterDigits(at + 1) : at;
}

function afterColon(at: usize): usize {
  at = afterSpace(at);
  return byteAt(at) == COLON ? afterSpace(at + 1) : 0;
}

function afterValue(at: usize, depth: i32): usize {
  const first = byteAt(at);
  if (first == QUOTE) return afterString(at);
  return first == OPEN_OBJECT || first == OPEN_LIST ? afterMembers(at, 0, depth + 1) : afterScalar(at);
}

/** A shape is a chain of entries for each length of key, modulo 32. An entry is the next one, its own shape, a length and a key. */
function entryFor(shape: usize, key: usize, length: usize): usize {
  for (let entry = load<usize>(shape + (length & 31) * 4); entry != 0; entry = load<usize>(entry)) {
    if (load<usize>(entry, 8) != length) continue;
    let same: usize = 0;
    while (same < length && byteAt(key + same) == byteAt(entry + 12 + same)) same++;
    if (same == length) return entry;
  }
  return 0;
}

/** Whether a key has an escape in it, and so may equal a key of the shape once it is decoded. */
function isEscaped(start: usize, end: usize): bool {
  for (let at = start; at < end; at += 16) {
    const found = i8x16.bitmask(i8x16.eq(v128.load(at), i8x16.splat(<i8>BACKSLASH)));
    if (found != 0) return at + ctz(found) < end;
  }
  return false;
}

/** Writes a value: whole if `shape` is 0, or else with only the shape's keys in its objects. */
function writeValue(at: usize, shape: usize, depth: i32): usize {
  if (shape != 0 && (byteAt(at) == OPEN_OBJECT || byteAt(at) == OPEN_LIST)) return afterMembers(at, shape, depth + 1);
  const end = afterValue(at, depth);
  // A long number is an id, which `JSON.parse` would be slow to round, so it is written as text.
  const quoted = end >= at + LONG_NUMBER && afterDigits(at) == end;
  if (quoted) put(QUOTE);
  copy(at, end);
  if (quoted) put(QUOTE);
  return end;
}

/** Reads an object or a list. With a `shape`, it also writes what that keeps of it. */
function afterMembers(at: usize, shape: usize, depth: i32): usize {
  if (depth > MAX_DEPTH) return 0;
  const opening = byteAt(at);
  if (shape != 0) put(opening);
  const empty = out;
  at = afterSpace(at + 1);
  if (byteAt(at) != opening + TO_CLOSE) {
    while (true) {
      if (opening == OPEN_LIST) {
        if (shape != 0 && out != empty) put(COMMA);
        at = shape != 0 ? writeValue(at, shape, depth) : afterValue(at, depth);
      } else {
        const key = at;
        const keyEnd = byteAt(key) == QUOTE ? afterString(key) : 0;
        if (keyEnd == 0 || (at = afterColon(keyEnd)) == 0) return 0;
        const entry = shape != 0 ? entryFor(shape, key + 1, keyEnd - key - 2) : 0;
        if (entry == 0 && shape != 0 && isEscaped(key, keyEnd)) return 0;
        // A top-level key that the shape does not list was added by someone, and is kept whole.
        const inner: usize = entry != 0 ? load<usize>(entry, 4) : depth == 0 ? 0 : DROP;
        if (inner == DROP) at = afterValue(at, depth);
        else {
          if (out != empty) put(COMMA);
          copy(key, at);
          at = writeValue(at, inner, depth);
        }
      }
      if (at == 0) return 0;
      at = afterSpace(at);
      if (byteAt(at) != COMMA) break;
      at = afterSpace(at + 1);
    }
    if (byteAt(at) != opening + TO_CLOSE) return 0;
  }
  if (shape != 0) put(opening + TO_CLOSE);
  return at + 1;
}

/** Writes the object that fills a line, trimmed to a shape, at `target`. Gives the address of the line feed after it. */
export function trimLine(at: usize, shape: usize, target: usize): usize {
  out = target;
  if (byteAt(at) != OPEN_OBJECT || (at = afterMembers(at, shape, 0)) == 0) return 0;
  at = afterSpace(at);
  return byteAt(at) == 10 ? at : 0;
}
