import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Copies } from "@/components/copies/copies";
import { Page } from "@/components/shell/page";

export const metadata: Metadata = { title: "Copies" };

export default function CopiesPage(): ReactNode {
  return (
    <Page title="Copies">
      <Copies />
    </Page>
  );
}
