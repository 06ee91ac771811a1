import { toCsv } from "@/lib/export/csv";

/** Saves content as a file. The name may hold users' text, so only its letters and digits are kept. */
export function download(name: string, extension: string, content: Blob): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = `${
    name
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu)
      ?.join("-")
      .slice(-100) ?? "tweetlens"
  }.${extension}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** The byte-order mark makes Excel read the file as UTF-8. */
export function downloadCsv(name: string, columns: readonly string[], rows: readonly object[]): void {
  download(name, "csv", new Blob(["\ufeff", toCsv(columns, rows)], { type: "text/csv" }));
}
