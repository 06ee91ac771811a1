import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Searches } from "@/components/search/searches";

export const metadata: Metadata = { title: "Searches" };

export default function SearchesPage(): ReactNode {
  return <Searches />;
}
