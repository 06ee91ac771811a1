import type { Tweet } from "../../tweet/tweet";
import { readCategory } from "./cells";
import type { Columns } from "./row-cells";
import { type Reading, TableTweets } from "./table-tweet";

function copyStated<T extends object>(from: T, to: T): void {
  for (const key in from) if (from[key] !== null && from[key] !== "") to[key] = from[key];
}

/** For a tweet that a known format has read: returns a function that replaces its values by those of the mapped paths. */
export function createOverlay<Row>(reading: Reading, columns: Columns<Row>): (tweet: Tweet, row: Row) => void {
  const { category, ...mapping } = reading.mapping;
  const getCategory = category?.map(columns.getter)[0];
  const rows = Object.keys(mapping).length > 0 && new TableTweets({ ...reading, mapping }, columns, () => {});
  return (tweet, row) => {
    if (getCategory) tweet.category = readCategory(getCategory(row).trim());
    const mapped = rows && rows.read(row);
    if (typeof mapped !== "object") return;
    copyStated(mapped.author, tweet.author);
    copyStated({ ...mapped, author: tweet.author, idDamaged: mapped.id ? mapped.idDamaged : tweet.idDamaged }, tweet);
  };
}
