/** A set of terms, in rising order, all of whose subsets are in at least `count` of a frame's tweets. */
export interface FrequentSet {
  terms: number[];
  frame: number;
  count: number;
}

export interface Recurrence {
  terms: number[];
  /** The frames that it is found in, in order, and its count in each. */
  frames: number[];
  counts: number[];
}

function countFrames(sets: readonly FrequentSet[]): number {
  let count = 0;
  for (let at = 0; at < sets.length; at++) if (sets[at]!.frame !== sets[at - 1]?.frame) count++;
  return count;
}

function recurrenceOf(terms: number[], holders: readonly FrequentSet[]): Recurrence {
  const counts = new Map<number, number>();
  for (const { frame, count } of holders) counts.set(frame, Math.max(counts.get(frame) ?? 0, count));
  return { terms, frames: [...counts.keys()], counts: [...counts.values()] };
}

/**
 * The sets of two or more terms that lie within given sets of at least `fewest` frames, and have no superset that does
 * in as many. `sets` are in the order of their frames. Such a set is the intersection of all the given sets that hold
 * it, and may be none of them itself, so the intersections are walked, each once, as the LCM algorithm does.
 * `spend` is told of the work, and may throw.
 */
export function acrossFrames(
  sets: readonly FrequentSet[],
  fewest: number,
  spend: (steps: number) => void,
): Recurrence[] {
  const found: Recurrence[] = [];
  // `holders` are the sets that have all of `known`, whose last-added term is `added`.
  const visit = (holders: readonly FrequentSet[], known: ReadonlySet<number>, added: number): void => {
    const byTerm = new Map<number, FrequentSet[]>();
    let steps = 0;
    for (const set of holders) {
      steps += set.terms.length;
      for (const term of set.terms)
        if (!known.has(term)) (byTerm.get(term) ?? byTerm.set(term, []).get(term)!).push(set);
    }
    spend(steps);
    const shared = [...byTerm].filter(([, own]) => own.length === holders.length).map(([term]) => term);
    // This intersection is reached by way of that smaller term instead.
    if (shared.some((term) => term < added)) return;
    const terms = new Set([...known, ...shared]);
    const frames = countFrames(holders);
    const extensions = [...byTerm]
      .filter(([term]) => !terms.has(term))
      .map(([term, own]) => ({ term, own, frames: countFrames(own) }));
    if (terms.size >= 2 && extensions.every((one) => one.frames < frames))
      found.push(
        recurrenceOf(
          [...terms].sort((a, b) => a - b),
          holders,
        ),
      );
    for (const { term, own, frames } of extensions)
      if (term > added && frames >= fewest) visit(own, new Set([...terms, term]), term);
  };
  if (countFrames(sets) >= fewest) visit(sets, new Set(), -1);
  return found;
}
