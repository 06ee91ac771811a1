import { renderToStaticMarkup } from "react-dom/server";
import { ReportDocument, type ReportDocumentProps, titleOf } from "./report-document";
import { REPORT_STYLE } from "./report-style";

const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

/** One HTML file that needs no other, and can neither run a script nor fetch anything. */
export function reportHtml(content: Omit<ReportDocumentProps, "level">): string {
  const page = (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <meta httpEquiv="Content-Security-Policy" content={POLICY} />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{titleOf(content)}</title>
        <style>{`body { margin: 48px 16px; background: #ffffff }${REPORT_STYLE}`}</style>
      </head>
      <body>
        <main>
          <ReportDocument {...content} level={1} />
        </main>
      </body>
    </html>
  );
  return `<!doctype html>\n${renderToStaticMarkup(page)}\n`;
}
