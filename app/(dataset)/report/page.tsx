import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Report } from "@/components/report/report";

export const metadata: Metadata = { title: "Report" };

export default function ReportPage(): ReactNode {
  return <Report />;
}
