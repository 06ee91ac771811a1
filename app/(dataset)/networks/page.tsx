import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Networks } from "@/components/networks/networks";
import { Page } from "@/components/shell/page";

export const metadata: Metadata = { title: "Networks" };

export default function NetworksPage(): ReactNode {
  return (
    <Page title="Networks">
      <Networks />
    </Page>
  );
}
