import { escapeUTF8 } from "entities/escape";
import { type Receipt, warningsOf } from "../dataset/receipt";

/** A card as it stood when it was taken, in words and as a picture. */
export interface ReportCard {
  title: string;
  finding: string;
  method: string;
  /** In words; empty if it selected every tweet. */
  filter: string;
  /** SVG. */
  picture: string;
  width: number;
  /** The start of its table, with the headings first, and how many rows there are in all. */
  table: string[][];
  rows: number;
}

export interface Report {
  dataset: string;
  date: string;
  filter: string;
  /** Such as "120 of 3,000 tweets". */
  selected: string;
  zone: string;
  /** Anything else that a reader must know, such as that the data is invented. */
  cautions: string[];
  receipt: Receipt;
  cards: readonly ReportCard[];
}

const STYLE = `
body { font: 15px/1.5 system-ui, sans-serif; color: #171b23; max-width: 62rem; margin: 2.5rem auto; padding: 0 1rem; overflow-wrap: anywhere }
h1 { font-size: 1.8rem; margin: 0 } h2 { font-size: 1.15rem; margin-top: 2rem; break-after: avoid }
figure { margin: .6rem 0; break-inside: avoid } @media (min-width: 36rem) { .half { display: inline-block; width: 49%; vertical-align: top } }
 img { max-width: 100%; max-height: 245mm; object-fit: contain; object-position: left; border: 1px solid #e2e5eb; border-radius: 10px }
.quiet, figcaption, summary { color: #596273; font-size: 13px } details { overflow-x: auto }
table { border-collapse: collapse; font-size: 13px; overflow-wrap: normal } th, td { border-bottom: 1px solid #e2e5eb; padding: 3px 12px 3px 0; text-align: left }
@page { margin: 14mm } @media print { body { margin: 0; font-size: 12px } details { display: none } }`;

/** Cards narrower than this, in pixels, are placed two to a row. */
const HALF_WIDTH = 760;

const COUNTING =
  "A tweet is one id, and rows with no id all count. A retweet has its original's text, hashtags, mentions and links. " +
  "Words leave out links, mentions, hashtags, bare numbers and stop words.";

const text = (words: string): string => escapeUTF8(words);
const whole = (count: number): string => count.toLocaleString("en");

function tableOf([headings = [], ...rows]: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[], tag: string): string =>
    `<tr>${cells.map((cell) => `<${tag} dir="auto">${text(cell)}</${tag}>`).join("")}</tr>`;
  return `<table>${line(headings, "th")}${rows.map((row) => line(row, "td")).join("\n")}</table>`;
}

function figureOf({ title, finding, filter, picture, width, table, rows }: ReportCard, usual: string): string {
  const shown = table.length - 1 < rows ? `, the first ${whole(table.length - 1)} of ${whole(rows)} rows` : "";
  return `<figure${width < HALF_WIDTH ? ' class="half"' : ""}>
<img width="${Math.round(width)}" alt="${text(`${title}. ${finding}`)}" src="data:image/svg+xml,${text(encodeURIComponent(picture))}">
${filter === usual ? "" : `<figcaption>${text(`This card has a filter of its own. ${filter || "All tweets"}.`)}</figcaption>`}
<details><summary>${text(`${title}, as a table${shown}`)}</summary>${tableOf(table)}</details>
</figure>`;
}

function receiptOf(receipt: Receipt): string {
  const { read, kept, duplicates, skipped, rejected, repaired, damaged_ids, truncated, files } = receipt;
  return `<p>Of ${whole(read)} rows read, ${whole(kept)} were kept as tweets, ${whole(duplicates)} were duplicates, ${whole(skipped)} were not tweets, and ${whole(rejected)} were rejected.
Among the kept, ${whole(repaired)} were repaired, ${whole(damaged_ids)} have damaged ids and ${whole(truncated)} have truncated text. ${text(warningsOf(receipt).join(" "))}</p>
${tableOf([["File", "Format", "Holds", "Kept"], ...files.map((file) => [file.name, file.format ?? "", file.holds, whole(file.kept)])])}`;
}

/** One HTML file that needs no other, and can neither run a script nor fetch anything. */
export function reportHtml({ dataset, date, filter, selected, zone, cautions, receipt, cards }: Report): string {
  const methods = new Map(cards.toReversed().map(({ method, title }) => [method, title]));
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${text(dataset)}</title>
<style>${STYLE}</style>
</head>
<body>
<h1><bdi>${text(dataset)}</bdi></h1>
<p class="quiet">A Tweetlens report of ${text(date)}</p>
<p>${text([`${selected}.`, filter ? `${filter}.` : "No filter.", `Times are in ${zone}.`, ...cautions].join(" "))}</p>
${cards.map((card) => figureOf(card, filter)).join("\n")}
<h2>Methods</h2>
<p>${COUNTING} ${[...methods]
    .reverse()
    .map(([method, title]) => `<b>${text(title)}.</b> ${text(method)}`)
    .join(" ")}</p>
<h2>Import receipt</h2>
${receiptOf(receipt)}
</body>
</html>
`;
}
