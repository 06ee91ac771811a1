import type { Metadata } from "next";
import type { ReactNode } from "react";
import { SqlPage } from "@/components/sql/sql-page";
import { Page } from "@/components/shell/page";

export const metadata: Metadata = { title: "SQL" };

export default function QueryPage(): ReactNode {
  return (
    <Page title="SQL">
      <SqlPage />
    </Page>
  );
}
