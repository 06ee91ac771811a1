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
      <Tabs.List aria-label={label} className="mb-4 grid auto-cols-fr grid-flow-col gap-2 print:hidden">
        {(Object.keys(views) as V[]).map((value) => (
          <Tabs.Trigger
            key={value}
            value={value}
            className="panel px-3 py-2.5 text-left hover:bg-raised aria-selected:border-accent aria-selected:bg-wash"
          >
            <span className="block font-semibold">{views[value].name}</span>
            <span className="block text-xs text-muted max-sm:hidden">{views[value].about}</span>
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      <Tabs.Content value={view} tabIndex={-1} className="grid grid-cols-1 gap-4 xl:grid-cols-2">
        {children}
      </Tabs.Content>
    </Tabs.Root>
  );
}
