import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Places } from "@/components/places/places";
import { Page } from "@/components/shell/page";

export const metadata: Metadata = { title: "Places" };

export default function PlacesPage(): ReactNode {
  return (
    <Page title="Places">
      <Places />
    </Page>
  );
}
