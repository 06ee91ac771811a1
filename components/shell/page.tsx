import type { ReactNode } from "react";

/** A page's heading, and its cards in two columns. */
export function Page({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="mx-auto grid max-w-[90rem] grid-cols-1 gap-4 xl:grid-cols-2">
      <h1 className="col-span-full text-xl font-semibold tracking-tight">{title}</h1>
      {children}
    </div>
  );
}
