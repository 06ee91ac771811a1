import { type Lists, countOf } from "../sparse";

/**
 * For each word list, the mean NPMI over the pairs among its first two words, its first three, and so on, based on
 * co-occurrence in documents. NPMI runs from -1 (never together) to 1 (always together).
 */
export function coherences(documents: Lists, words: number, lists: readonly (readonly number[])[]): number[][] {
  const listed = [...new Set(lists.flat())];
  const indexOf = new Int32Array(words).fill(-1);
  listed.forEach((word, index) => (indexOf[word] = index));
  const size = listed.length;
  const together = new Int32Array(size * size);
  const present = new Int32Array(size);
  for (let document = 0; document < countOf(documents); document++) {
    let count = 0;
    for (let at = documents.offsets[document]!; at < documents.offsets[document + 1]!; at++)
      if (indexOf[documents.items[at]!]! >= 0) present[count++] = indexOf[documents.items[at]!]!;
    for (let a = 0; a < count; a++) for (let b = 0; b < count; b++) together[present[a]! * size + present[b]!]!++;
  }

  const share = (a: number, b: number): number => together[indexOf[a]! * size + indexOf[b]!]! / countOf(documents);
  const npmi = (a: number, b: number): number => {
    const both = share(a, b);
    return both === 0 ? -1 : both === 1 ? 1 : Math.log(both / (share(a, a) * share(b, b))) / -Math.log(both);
  };
  return lists.map((list) => {
    let sum = 0;
    return list.slice(1).map((word, at) => {
      for (const earlier of list.slice(0, at + 1)) sum += npmi(word, earlier);
      return sum / (((at + 1) * (at + 2)) / 2);
    });
  });
}
