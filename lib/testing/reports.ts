import type { ReportStorage } from "../dataset/stored-report";
import type { ReportCard } from "../export/report";

export const reportCard = (given: Partial<ReportCard> = {}): ReportCard => ({
  kind: "card",
  id: "card",
  title: "Top words",
  finding: "“river” leads.",
  method: "Words are counted.",
  settings: "",
  source: { filter: "", tweets: 8, total: 8, notes: [], invented: false },
  models: [],
  taken: { time: Date.UTC(2024, 4, 1), zone: "UTC" },
  view: "/words?",
  pictures: [{ svg: '<svg xmlns="http://www.w3.org/2000/svg"/>', width: 676, height: 200 }],
  table: [["Word"], ["river"]],
  rows: 1,
  ...given,
});

export function memoryReport(content: string | null = null): ReportStorage {
  return { read: async () => content, write: async (written) => void (content = written) };
}
