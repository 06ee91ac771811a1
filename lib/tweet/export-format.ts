// What the exporter and the importer must agree on, so that an export is read back as it was.

/** The column by which the importer recognises an export. It also says whether cells are guarded against formulas. */
export const EXPORT_MARK = "tweetlens_export";
