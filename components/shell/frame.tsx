import type { ReactNode } from "react";
import { ExportButtons } from "../export/export-buttons";
import { FilterBar } from "../filter/filter-bar";
import { CategorySourceChip } from "../labelling/category-source";
import { usePalette } from "../palette/use-palette";
import { DatasetMenu } from "./dataset-menu";
import { Retry } from "./retry";
import { Sidebar, SidebarMenu } from "./sidebar";
import { TweetCount } from "./tweet-count";

/** The sidebar, the header and the command palette around a page. */
export function Frame({ children }: { children: ReactNode }): ReactNode {
  const { palette, openPalette } = usePalette();
  return (
    <>
      <a href="#page" className="button fixed -top-20 left-2 z-50 focus:top-2 print:hidden">
        Skip to content
      </a>
      <Sidebar onOpenPalette={openPalette} />
      <div className="lg:pl-52 print:p-0">
        <header className="z-20 border-b bg-page px-3 py-2 sm:px-6 sm:py-3 lg:sticky lg:top-0 print:static print:px-0">
          <div className="mx-auto grid max-w-[90rem] grid-cols-1 gap-2">
            <div className="flex items-center gap-1.5">
              <SidebarMenu onOpenPalette={openPalette} />
              <div className="flex min-w-0 flex-1 flex-wrap items-center gap-x-2 sm:pr-1.5">
                <DatasetMenu />
                <div className="contents max-sm:*:order-last max-sm:*:mt-1">
                  <CategorySourceChip />
                  <Retry />
                </div>
                <TweetCount />
              </div>
              <ExportButtons />
            </div>
            <FilterBar />
          </div>
        </header>
        <main id="page" className="px-3 pt-3 pb-12 sm:px-6 sm:pt-5 print:px-0 print:pb-0">
          {children}
        </main>
      </div>
      {palette}
    </>
  );
}
