import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Page } from "@/components/shell/page";
import { Reader } from "@/components/tweets/reader";

export const metadata: Metadata = { title: "Tweets" };

export default function TweetsPage(): ReactNode {
  return (
    <Page title="Tweets">
      <Reader />
    </Page>
  );
}
