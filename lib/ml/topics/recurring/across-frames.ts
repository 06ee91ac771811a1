/** A frequent itemset: terms, in ascending order, that occur together in `count` of a frame's tweets. */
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

function recurrenceOf(terms: number[], supersets: readonly FrequentSet[]): Recurrence {
  const counts = new Map<number, number>();
  for (const { frame, count } of supersets) counts.set(frame, Math.max(counts.get(frame) ?? 0, count));
  return { terms, frames: [...counts.keys()], counts: [...counts.values()] };
}

/**
 * Finds the closed sets of two or more terms that are contained in frequent sets of at least `minFrames` frames. Closed
 * means that no superset occurs in as many frames. Each is an intersection of the given sets, so the intersections are
 * enumerated once each, as in the LCM algorithm. `sets` must be sorted by frame. `spend` receives the work done, and
 * may throw to stop the search.
 */
export function acrossFrames(
  sets: readonly FrequentSet[],
  minFrames: number,
  spend: (steps: number) => void,
): Recurrence[] {
  const found: Recurrence[] = [];
  // `holders` are the sets that have all of `known`, whose last-added term is `added`.
  const visit = (supersets: readonly FrequentSet[], known: ReadonlySet<number>, added: number): void => {
    const byTerm = new Map<number, FrequentSet[]>();
    let steps = 0;
    for (const set of supersets) {
      steps += set.terms.length;
      for (const term of set.terms)
        if (!known.has(term)) (byTerm.get(term) ?? byTerm.set(term, []).get(term)!).push(set);
    }
    spend(steps);
    const shared = [...byTerm].filter(([, own]) => own.length === supersets.length).map(([term]) => term);
    // This intersection is visited through that smaller term instead.
    if (shared.some((term) => term < added)) return;
    const terms = new Set([...known, ...shared]);
    const frames = countFrames(supersets);
    const extensions = [...byTerm]
      .filter(([term]) => !terms.has(term))
      .map(([term, own]) => ({ term, own, frames: countFrames(own) }));
    if (terms.size >= 2 && extensions.every((one) => one.frames < frames))
      found.push(
        recurrenceOf(
          [...terms].sort((a, b) => a - b),
          supersets,
        ),
      );
    for (const { term, own, frames } of extensions)
      if (term > added && frames >= minFrames) visit(own, new Set([...terms, term]), term);
  };
  if (countFrames(sets) >= minFrames) visit(sets, new Set(), -1);
  return found;
}
