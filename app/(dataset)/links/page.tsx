import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Links } from "@/components/links/links";
import { Page } from "@/components/shell/page";

export const metadata: Metadata = { title: "Links" };

export default function LinksPage(): ReactNode {
  return (
    <Page title="Links">
      <Links />
    </Page>
  );
}
