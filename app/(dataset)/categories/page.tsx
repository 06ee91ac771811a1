import type { Metadata } from "next";
import type { ReactNode } from "react";
import { TimelineCard } from "@/components/activity/timeline-card";
import { CategoriesCard, MediaShareCard, WithCategories } from "@/components/categories/category-cards";
import { CategoryWordsCard } from "@/components/categories/category-words-card";
import { CategorySourceSelect } from "@/components/labelling/category-source";
import { Page } from "@/components/shell/page";

export const metadata: Metadata = { title: "Categories" };

export default function CategoriesPage(): ReactNode {
  return (
    <Page title="Categories" actions={<CategorySourceSelect />}>
      <WithCategories>
        <CategoriesCard />
        <TimelineCard id="category-lines" title="Categories over time" by="category" />
        <CategoryWordsCard />
        <MediaShareCard />
      </WithCategories>
    </Page>
  );
}
