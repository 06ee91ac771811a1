import { createRandom } from "../random";

export const TRAIN = 0;
export const TEST = 1;
export const LEFT_OUT = 2;

/** The class that most of each group's tweets have, found by the majority vote that needs one counter a group. */
function classesOf(groupOf: Int32Array, classes: Int32Array, groups: number): { leader: Int32Array; size: Int32Array } {
  const leader = new Int32Array(groups).fill(-1);
  const lead = new Int32Array(groups);
  const size = new Int32Array(groups);
  groupOf.forEach((group, tweet) => {
    if (lead[group] === 0) leader[group] = classes[tweet]!;
    lead[group]! += leader[group] === classes[tweet] ? 1 : -1;
    size[group]!++;
  });
  return { leader, size };
}

/**
 * Gives each tweet a side, keeping every group whole, and about `share` of each class for the test. A class that cannot
 * have tweets on both sides is `small`, and its tweets are left out.
 */
export function splitByGroup(
  groupOf: Int32Array,
  groups: number,
  classes: Int32Array,
  classCount: number,
  share: number,
  seed: number,
): { sides: Uint8Array; small: number[] } {
  const { leader, size } = classesOf(groupOf, classes, groups);
  const members = Array.from({ length: classCount }, (): number[] => []);
  leader.forEach((k, group) => members[k]?.push(group));

  const random = createRandom(seed);
  const tested = new Uint8Array(groups);
  for (const own of members.filter(({ length }) => length > 1)) {
    const wanted = share * own.reduce((sum, group) => sum + size[group]!, 0);
    let taken = 0;
    let count = 0;
    for (let at = 0; at < own.length && count < own.length - 1 && taken < wanted; at++) {
      const other = random.int(at, own.length - 1);
      const group = own[other]!;
      [own[other], own[at]] = [own[at]!, group];
      // A group is passed over if it would leave the test further from its size than it is.
      if (taken + size[group]! / 2 > wanted) continue;
      tested[group] = TEST;
      taken += size[group]!;
      count++;
    }
    if (count === 0) tested[own.reduce((least, group) => (size[group]! < size[least]! ? group : least))] = TEST;
  }

  const seen = new Uint8Array(classCount);
  groupOf.forEach((group, tweet) => (seen[classes[tweet]!]! |= 1 << tested[group]!));
  const sides = Uint8Array.from(groupOf, (group, tweet) => (seen[classes[tweet]!] === 3 ? tested[group]! : LEFT_OUT));
  return { sides, small: [...seen.keys()].filter((k) => seen[k] !== 3) };
}
