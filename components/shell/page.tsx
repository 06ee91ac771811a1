import type { ReactNode } from "react";
import { PageCredits } from "../labelling/model-credit";
import { RecountProvider } from "../recount/recount-provider";

/** A page's heading, and its cards in two columns. */
export function Page({
  title,
  actions,
  children,
}: {
  title: string;
  actions?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="mx-auto grid max-w-[90rem] grid-cols-1 gap-3 sm:gap-4 xl:grid-cols-2">
      <div className="col-span-full flex flex-wrap items-center justify-between gap-2">
        <h1 className="text-lg font-semibold tracking-tight sm:text-xl">{title}</h1>
        {actions}
      </div>
      <RecountProvider>
        <PageCredits>{children}</PageCredits>
      </RecountProvider>
    </div>
  );
}
