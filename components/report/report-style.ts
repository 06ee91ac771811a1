// The style of the preview, the downloaded file and the printed page. It sets all that it needs, because the page resets
// the browser's defaults and the file does not. A report is always light, as paper is.
export const REPORT_STYLE = `
.report, .report * { box-sizing: border-box; margin: 0; padding: 0 }
.report { max-width: 676px; margin: 0 auto; font: 15px/1.55 Inter, Helvetica, Arial, sans-serif; color: #171b23; color-scheme: light; overflow-wrap: anywhere; orphans: 3; widows: 3 }
.report p { margin-top: 12px }
.report b { font-weight: 700 }
.report .title { font-size: 30px; line-height: 1.2; font-weight: 700; letter-spacing: -0.01em }
.report .byline { margin-top: 8px; padding-bottom: 14px; border-bottom: 1px solid #d5d9e1; font-size: 13px; color: #596273 }
.report .heading { margin-top: 32px; font-size: 20px; line-height: 1.3; font-weight: 700; break-after: avoid; break-inside: avoid }
.report .paragraph { white-space: pre-wrap }
.report .warning { color: #8a5300; font-weight: 700 }
.report .card { margin: 28px 0 }
.report .heading + .card { margin-top: 14px }
.report .card.whole, .report .card-head, .report img, .report tr, .report .entry { break-inside: avoid }
.report .card-head { margin-bottom: 10px; break-after: avoid }
.report .card-title { font-size: 16px; line-height: 1.3; font-weight: 700 }
.report .finding { margin-top: 2px; font-size: 14px; color: #3d4554 }
.report .scrolls { overflow-x: auto }
.report img { display: block; width: 100%; height: auto; object-fit: contain; object-position: left top }
.report .source { margin-top: 8px; font-size: 12px; color: #596273; break-before: avoid; break-inside: avoid }
.report summary { padding: 3px 0; font-size: 12px; color: #596273; cursor: pointer }
.report table { margin-top: 8px; border-collapse: collapse; font-size: 12px; font-variant-numeric: tabular-nums }
.report details table { overflow-wrap: normal }
.report th, .report td { padding: 3px 16px 3px 0; border-bottom: 1px solid #e2e5eb; text-align: left; vertical-align: top }
.report th { font-weight: 700 }
.report .files { width: 100%; break-inside: avoid }
.report .files :is(th, td):last-child { padding-right: 0; text-align: right; white-space: nowrap }
.report .appendix { margin-top: 36px; border-top: 1px solid #d5d9e1; font-size: 13px; color: #3d4554 }
.report .appendix .heading { margin-top: 20px; font-size: 16px; color: #171b23 }
.report .appendix p { margin-top: 7px }
@page { margin: 16mm; @bottom-right { content: counter(page); font: 11px Helvetica, Arial, sans-serif; color: #596273 } }
@media print {
  body :not(:has(.report), .report, .report *), .report details { display: none !important }
  :has(.report) { display: block !important; position: static !important; width: auto !important; max-width: none !important; height: auto !important; min-height: 0 !important; margin: 0 !important; padding: 0 !important; border: 0 !important; background: none !important; overflow: visible !important }
  .report { font-size: 14px }
  .report img { max-height: 720px }
  .report .appendix { margin-top: 0; border: 0; font-size: 12px }
}`;
