// AssemblyScript, which `npm run build:wasm` compiles. gibbs.ts lays out the memory, and is its only caller.
// A row has a float for each topic, padded to `stride` bytes, so that four topics are weighed at a time.

/** The first of the rows, at address 0: 1 for a topic, and 0 for padding. */
const REAL: usize = 0;

function add(row: usize, topic: i32, amount: f32): void {
  store<f32>(row + topic * 4, load<f32>(row + topic * 4) + amount);
}

/**
 * Draws every word's topic anew, in proportion to (its count in the topic + β) × (the document's + α) ÷ the topic's
 * total, each without the word itself. `totals` include β for every word of the vocabulary.
 */
export function sweep(
  offsets: usize,
  documents: i32,
  items: usize,
  assigned: usize,
  ofWord: usize,
  topics: i32,
  stride: usize,
  alpha: f32,
  beta: f32,
  state: u32,
): void {
  const totals = stride;
  const inDocument = stride * 2;
  const sums = stride * 3;
  const zero = f32x4.splat(0);
  for (let document = 0; document < documents; document++) {
    const start = load<i32>(offsets + document * 4);
    const end = load<i32>(offsets + document * 4, 4);
    for (let at: usize = 0; at < stride; at += 16)
      v128.store(inDocument + at, f32x4.mul(v128.load(REAL + at), f32x4.splat(alpha)));
    for (let word = start; word < end; word++) add(inDocument, load<u8>(assigned + word), 1);

    for (let word = start; word < end; word++) {
      const row = ofWord + load<usize>(items + word * 4) * stride;
      const old = <i32>load<u8>(assigned + word);
      let lanes = i32x4(0, 1, 2, 3);
      let sum = zero;
      for (let at: usize = 0; at < stride; at += 16) {
        const own = v128.and(i32x4.eq(lanes, i32x4.splat(old)), f32x4.splat(1));
        const ofTopic = f32x4.add(f32x4.sub(v128.load(row + at), own), f32x4.splat(beta));
        const share = f32x4.div(f32x4.sub(v128.load(inDocument + at), own), f32x4.sub(v128.load(totals + at), own));
        // A running sum across the four lanes, and on from the four before.
        let running = f32x4.mul(ofTopic, share);
        running = f32x4.add(running, f32x4.shuffle(zero, running, 0, 4, 5, 6));
        running = f32x4.add(f32x4.add(running, f32x4.shuffle(zero, running, 0, 1, 4, 5)), sum);
        v128.store(sums + at, running);
        sum = f32x4.shuffle(running, running, 3, 3, 3, 3);
        lanes = i32x4.add(lanes, i32x4.splat(4));
      }

      state ^= state << 13;
      state ^= state >> 17;
      state ^= state << 5;
      const drawn = f32x4.mul(sum, f32x4.splat(<f32>(<i32>(state >> 8)) / 16777216));
      let topic = 0;
      for (let at: usize = 0; at < stride; at += 16)
        topic += popcnt(i32x4.bitmask(f32x4.le(v128.load(sums + at), drawn)));
      topic = min(topic, topics - 1);
      if (topic == old) continue;
      store<u8>(assigned + word, topic);
      add(row, old, -1);
      add(row, topic, 1);
      add(inDocument, old, -1);
      add(inDocument, topic, 1);
      add(totals, old, -1);
      add(totals, topic, 1);
    }
  }
}
