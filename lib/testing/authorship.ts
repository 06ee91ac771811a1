/** The measures of authors, in the plainest way, from the author of each of a row's tweets. */
export function naiveAuthorship(writers: readonly (string | null)[]) {
  const authors = [...new Set(writers)].filter((author) => author !== null);
  if (authors.length === 0) return { authors: null, top_author_share: null, top_author: null };
  const counts = authors.map((author) => writers.filter((one) => one === author).length);
  const most = Math.max(...counts);
  const leaders = authors.filter((_, at) => counts[at] === most);
  return {
    authors: authors.length,
    top_author_share: most / writers.length,
    top_author: leaders.length === 1 ? leaders[0]! : null,
  };
}
