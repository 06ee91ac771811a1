// The one rendering of a report, for the preview, the downloaded file and printing. Its classes are those of
// `report-style.ts`, because the file has no other style sheet.
import { type ReactNode, memo } from "react";
import type { FileReceipt, Receipt } from "@/lib/dataset/receipt";
import type { Picture, ReportCard, ReportText, SavedReport } from "@/lib/export/report";
import { Credits } from "../labelling/model-credit";
import { formatCount, plural } from "../view/format";
import { COUNTING, describeAge, describeCard, describeReceipt, listMethods } from "./report-text";

export interface ReportDocumentProps {
  report: SavedReport;
  dataset: { name: string; tweets: number; invented: boolean; receipt: Receipt };
  date: string;
  /** The level of the title. On the Report page, the page's own heading comes first. */
  level: 1 | 2;
}

const MAX_LISTED_FILES = 8;

export const titleOf = ({ report, dataset }: Pick<ReportDocumentProps, "report" | "dataset">): string =>
  report.title.trim() || dataset.name;

export const anchorOf = (id: string): string => `report-item-${id}`;

function Heading(props: { level: number; className?: string; id?: string; children: string }): ReactNode {
  const { level, className = "heading", id, children } = props;
  const Tag = `h${level}` as "h2";
  return (
    <Tag className={className} id={id} dir="auto">
      {children}
    </Tag>
  );
}

function Table({ rows: [headings = [], ...rows], className }: { rows: string[][]; className?: string }): ReactNode {
  const cells = (Cell: "th" | "td", row: string[]): ReactNode =>
    row.map((cell, at) => (
      <Cell key={at}>
        <bdi>{cell}</bdi>
      </Cell>
    ));
  return (
    <table className={className}>
      <thead>
        <tr>{cells("th", headings)}</tr>
      </thead>
      <tbody>
        {rows.map((row, at) => (
          <tr key={at}>{cells("td", row)}</tr>
        ))}
      </tbody>
    </table>
  );
}

/** In an image, SVG can neither run a script nor load anything. */
const urlOf = ({ svg }: Picture): string => `data:image/svg+xml,${encodeURIComponent(svg.replace(/\p{Cs}/gu, " "))}`;

const Card = memo(function Card(props: { card: ReportCard; tweets: number; level: number }): ReactNode {
  const { card, tweets, level } = props;
  const { id, title, finding, pictures, table, rows } = card;
  const listed = table.length - 1;
  return (
    <div id={anchorOf(id)} className={pictures.length > 1 ? "card" : "card whole"}>
      <div className="card-head">
        <Heading level={level} className="card-title">
          {title}
        </Heading>
        {finding && <p className="finding">{finding}</p>}
      </div>
      <div>
        {pictures.map((picture, at) => (
          <img
            key={at}
            src={urlOf(picture)}
            width={picture.width}
            height={picture.height}
            alt={at === 0 ? `${title}. Its numbers are in the table below.` : ""}
          />
        ))}
      </div>
      <p className="source">
        {describeCard(card)} <span className="warning">{describeAge(card, tweets)}</span>
      </p>
      <details>
        <summary>{listed < rows ? `Table: the first ${listed} of ${plural(rows, "row")}` : "Table"}</summary>
        <div className="scrolls" tabIndex={0} role="group" aria-label={`${title}: table`}>
          <Table rows={table} />
        </div>
      </details>
    </div>
  );
});

/** An empty line starts a new paragraph. Nothing else in the text has a meaning. */
function Text({ item: { kind, id, text }, level }: { item: ReportText; level: number }): ReactNode {
  if (text.trim() === "") return null;
  if (kind === "heading")
    return (
      <Heading level={level} id={anchorOf(id)}>
        {text}
      </Heading>
    );
  return text
    .trim()
    .split(/\n\s*\n/)
    .map((paragraph, at) => (
      <p key={at} id={at === 0 ? anchorOf(id) : undefined} className="paragraph" dir="auto">
        {paragraph}
      </p>
    ));
}

function Files({ files }: { files: readonly FileReceipt[] }): ReactNode {
  const used = files.filter(({ kept }) => kept > 0);
  const others = used.slice(MAX_LISTED_FILES);
  const rows = used.slice(0, MAX_LISTED_FILES).map(({ name, format, kept }) => [name, format ?? "", formatCount(kept)]);
  if (others.length > 0)
    rows.push([plural(others.length, "more file"), "", formatCount(others.reduce((sum, { kept }) => sum + kept, 0))]);
  return <Table className="files" rows={[["File", "Format", "Rows used"], ...rows]} />;
}

function Appendix({ cards, receipt, level }: { cards: ReportCard[]; receipt: Receipt; level: number }): ReactNode {
  const models = new Map(
    cards.flatMap((card) => card.models).map((one) => [[one.task, one.model, one.version].join(), one]),
  );
  return (
    <div className="appendix">
      {cards.length > 0 && (
        <>
          <Heading level={level}>Methods</Heading>
          <p className="entry">{COUNTING}</p>
          {listMethods(cards).map(({ titles, summary, details }, at) => (
            <div key={at} className="entry">
              <p>
                <b>{titles}.</b> {summary}
              </p>
              {details && (
                <details>
                  <summary>More detail</summary>
                  {details}
                </details>
              )}
            </div>
          ))}
        </>
      )}
      {models.size > 0 && (
        <>
          <Heading level={level}>Models</Heading>
          <Credits labellings={[...models.values()]} />
        </>
      )}
      <div className="entry">
        <Heading level={level}>Data</Heading>
        <p>{describeReceipt(receipt)}</p>
        <Files files={receipt.files} />
      </div>
    </div>
  );
}

export function ReportDocument(props: ReportDocumentProps): ReactNode {
  const { report, dataset, date, level } = props;
  const cards = report.items.filter((item) => item.kind === "card");
  const invented = dataset.invented || cards.some(({ source }) => source.invented);
  const firstHeading = report.items.findIndex((item) => item.kind === "heading" && item.text.trim() !== "");
  return (
    <div className="report">
      <Heading level={level} className="title">
        {titleOf(props)}
      </Heading>
      <p className="byline">
        {date} · <bdi>{dataset.name}</bdi>, {plural(dataset.tweets, "tweet")} · Made with Tweetlens
        {invented && <span className="warning"> · The data is invented.</span>}
      </p>
      {report.items.map((item, at) =>
        item.kind === "card" ? (
          <Card
            key={item.id}
            card={item}
            tweets={dataset.tweets}
            level={level + (firstHeading >= 0 && firstHeading < at ? 2 : 1)}
          />
        ) : (
          <Text key={item.id} item={item} level={level + 1} />
        ),
      )}
      <Appendix cards={cards} receipt={dataset.receipt} level={level + 1} />
    </div>
  );
}
