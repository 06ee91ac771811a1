import { createRandom } from "../random";

export const TRAIN = 0;
export const TEST = 1;
export const LEFT_OUT = 2;

/** Each group's size and majority class, by the Boyer-Moore majority vote. */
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
 * A stratified group split: about `share` of each class goes to the test set, and no group is divided. Classes that
 * cannot appear in both sets are returned as `small`, and their tweets are left out.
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
  for (const classGroups of members.filter(({ length }) => length > 1)) {
    const wanted = share * classGroups.reduce((sum, group) => sum + size[group]!, 0);
    let taken = 0;
    let count = 0;
    for (let at = 0; at < classGroups.length && count < classGroups.length - 1 && taken < wanted; at++) {
      const other = random.int(at, classGroups.length - 1);
      const group = classGroups[other]!;
      [classGroups[other], classGroups[at]] = [classGroups[at]!, group];
      // Skip a group if adding it would move the test set further from its target size.
      if (taken + size[group]! / 2 > wanted) continue;
      tested[group] = TEST;
      taken += size[group]!;
      count++;
    }
    if (count === 0) tested[classGroups.reduce((least, group) => (size[group]! < size[least]! ? group : least))] = TEST;
  }

  const seen = new Uint8Array(classCount);
  groupOf.forEach((group, tweet) => (seen[classes[tweet]!]! |= 1 << tested[group]!));
  const sides = Uint8Array.from(groupOf, (group, tweet) => (seen[classes[tweet]!] === 3 ? tested[group]! : LEFT_OUT));
  return { sides, small: [...seen.keys()].filter((k) => seen[k] !== 3) };
}
