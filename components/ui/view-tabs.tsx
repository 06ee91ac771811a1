import { Tabs } from "radix-ui";
import type { ReactNode } from "react";

interface ViewTabsProps<V extends string> {
  label: string;
  views: Record<V, { name: string; about: string }>;
  view: V;
  onChange(view: V): void;
  /** The content of the selected tab. */
  children: ReactNode;
}

/** Tabs for expensive views. Only the selected one is rendered, so only its computation runs. */
export function ViewTabs<V extends string>({ label, views, view, onChange, children }: ViewTabsProps<V>): ReactNode {
  return (
    <Tabs.Root
      className="col-span-full min-w-0"
      value={view}
      activationMode="manual"
      onValueChange={(chosen) => onChange(chosen as V)}
    >
      <div className="mb-4 flex flex-wrap items-center gap-x-4 gap-y-2 print:hidden" data-snapshot="skip">
        <Tabs.List aria-label={label} className="flex flex-wrap gap-1.5">
          {(Object.keys(views) as V[]).map((value) => (
            <Tabs.Trigger key={value} value={value} title={views[value].about || undefined} className="button">
              {views[value].name}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        <p className="text-[13px] text-muted empty:hidden">{views[view].about}</p>
      </div>
      <Tabs.Content value={view} tabIndex={-1} className="grid grid-cols-1 gap-4 outline-none xl:grid-cols-2">
        {children}
      </Tabs.Content>
    </Tabs.Root>
  );
}
