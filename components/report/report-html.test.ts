import { expect, test } from "vitest";
import type { Labelling } from "../../lib/dataset/labellings";
import { type FileReceipt, blankFileReceipt, totalOf } from "../../lib/dataset/receipt";
import { EMPTY_REPORT, type ReportItem } from "../../lib/export/report";
import { reportCard } from "../../lib/testing/reports";
import { reportHtml } from "./report-html";
import { describeReceipt, listMethods } from "./report-text";

function receiptOf(counts: Partial<FileReceipt>) {
  const files = [{ ...blankFileReceipt("flood.csv"), holds: "tweets" as const, ...counts }];
  return { ...totalOf(files), files };
}

const htmlOf = (items: ReportItem[], tweets = 8, title = "") =>
  reportHtml({
    report: { ...EMPTY_REPORT, title, items },
    dataset: { name: "flood", tweets, invented: false, receipt: receiptOf({ read: tweets, kept: tweets }) },
    date: "2 May 2024",
  });

test("markup stays text, and a picture stays an image", () => {
  const markup = '"><script>alert(1)</script>\ud800';
  const pictures = [{ svg: markup, width: 1, height: 1 }];
  const card = reportCard({ title: markup, finding: markup, method: markup, table: [[markup]], pictures });
  const html = htmlOf([card, { kind: "paragraph", id: "text", text: markup }], 8, markup);
  expect(html).not.toMatch(/<(script|svg|link|a)\b/);
  expect(html.match(/ src="[^,]*/g)).toEqual([' src="data:image/svg+xml']);
  expect(html).toContain("&lt;script&gt;");
});

test("a card says when it was taken, and when tweets have been added since", () => {
  expect(htmlOf([reportCard()])).toContain("8 tweets, with no filter. Taken on 1 May 2024.");
  expect(htmlOf([reportCard()])).not.toContain("Out of date");
  expect(htmlOf([reportCard()], 11)).toContain("Out of date: the dataset had 8 tweets then, and has 11 now.");
});

test("a method and a model that several cards share are stated once", () => {
  const model: Labelling = {
    ...{ task: "sentiment", model: "tiny-tone", version: "1", labels: [], multiple: false },
    ...{ languages: null, trained_on: null, test_scores: [], scored: 8 },
  };
  const html = htmlOf(["One", "Two"].map((id) => reportCard({ id, title: id, models: [model] })));
  expect([html.match(/Words are counted/g)!.length, html.match(/tiny-tone/g)!.length]).toEqual([1, 1]);
  expect(html).toContain("<b>One; Two.</b>");
});

test("a long method is divided after a whole sentence", () => {
  const sentence = `Links to t.co are ${"long, ".repeat(20)}and count.`;
  const [method] = listMethods([reportCard({ method: [sentence, sentence, sentence].join(" ") })]);
  expect(method).toEqual({ titles: "Top words", summary: `${sentence} ${sentence}`, details: sentence });
});

test("the receipt mentions only what happened", () => {
  expect(describeReceipt(receiptOf({ read: 8, kept: 8 }))).toBe(
    "The 8 tweets came from 1 file, and no row was left out.",
  );
  const reasons = [{ outcome: "rejected" as const, reason: "no text", count: 1, lines: [] }];
  expect(describeReceipt(receiptOf({ read: 11, kept: 8, duplicates: 2, rejected: 1, truncated: 3, reasons }))).toBe(
    "The 8 tweets came from 1 file with 11 rows. The other rows were left out: 2 repeated another tweet and 1 could not be read (no text). Of the tweets, 3 have truncated texts.",
  );
});
