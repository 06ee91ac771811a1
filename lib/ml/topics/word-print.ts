/** What a word goes by between the tagger and the baskets: a hash that is never 0, of the word without a final 's. */
export function wordPrint(word: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0, end = word.length - (word.endsWith("'s") ? 2 : 0); at < end; at++)
    hash = Math.imul(hash ^ word.charCodeAt(at), 0x01000193);
  return hash || 1;
}
