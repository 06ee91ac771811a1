/** A picture up to this tall, in pixels, is shrunk a little if need be, and printed on one page. */
export const MAX_WHOLE_HEIGHT = 900;
const PIECE_HEIGHT = 150;

/**
 * Divides a picture that no page can hold into short pieces, in the gaps between its rows. It returns their edges, from
 * `top` to `bottom`.
 */
export function findPageBreaks(
  shapes: readonly { top: number; bottom: number }[],
  top: number,
  bottom: number,
): number[] {
  const edges = [top];
  if (bottom - top <= MAX_WHOLE_HEIGHT) return [top, bottom];
  let reached = top;
  for (const shape of shapes.toSorted((a, b) => a.top - b.top)) {
    const gap = Math.ceil(reached);
    if (gap <= shape.top && gap - edges.at(-1)! >= PIECE_HEIGHT && bottom - gap >= PIECE_HEIGHT) edges.push(gap);
    reached = Math.max(reached, shape.bottom);
  }
  return [...edges, bottom];
}
