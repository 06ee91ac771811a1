// Places labels so that they do not overlap.

export const truncate = (text: string, length: number): string =>
  [...text].length > length ? `${[...text].slice(0, length - 1).join("")}…` : text;

/** Moves boxes of one height as little as possible, so that they fit in `room` in their order. `tops` must rise. */
export function spreadApart(tops: readonly number[], height: number, room: number): number[] {
  // Boxes that touch form a block, which is centred on where they want to be.
  const blocks: { sum: number; count: number }[] = [];
  const topOf = ({ sum, count }: (typeof blocks)[number]): number =>
    Math.max(Math.min(sum / count - ((count - 1) * height) / 2, room - count * height), 0);
  for (const top of tops) {
    let block = { sum: top, count: 1 };
    while (blocks.length > 0 && topOf(blocks.at(-1)!) + blocks.at(-1)!.count * height > topOf(block)) {
      const above = blocks.pop()!;
      block = { sum: above.sum + block.sum, count: above.count + block.count };
    }
    blocks.push(block);
  }
  return blocks.flatMap((block) => Array.from({ length: block.count }, (_, at) => topOf(block) + at * height));
}

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Drops each box that overlaps an earlier one that was kept. */
export function withoutOverlaps<B extends Box>(boxes: readonly B[]): B[] {
  const kept: B[] = [];
  const overlaps = (a: Box, b: Box): boolean =>
    a.left < b.left + b.width && b.left < a.left + a.width && a.top < b.top + b.height && b.top < a.top + a.height;
  for (const box of boxes) if (!kept.some((other) => overlaps(box, other))) kept.push(box);
  return kept;
}
