import { useIsFetching } from "@tanstack/react-query";
import Link from "next/link";
import { usePathname } from "next/navigation";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { useDataset } from "../view/dataset-context";
import { useHref } from "../view/url-state";
import { PAGE_GROUPS, whyEmpty } from "./pages";

/** Prefetching the other pages would slow the first one, so it waits until no query is running. */
function usePrefetch(): boolean {
  const [prefetch, setPrefetch] = useState(false);
  const idle = useIsFetching() === 0;
  useEffect(() => {
    const timer = idle ? setTimeout(() => setPrefetch(true), 300) : undefined;
    return () => clearTimeout(timer);
  }, [idle]);
  return prefetch;
}

/** The links to the pages, in groups. A page that would be empty is dimmed, and says why. */
export function Navigation({ onNavigate }: { onNavigate?(): void }): ReactNode {
  const { facts } = useDataset();
  const path = usePathname().replace(/\/$/, "");
  const href = useHref();
  const prefetch = usePrefetch();
  const nav = useRef<HTMLElement>(null);
  // Unlike `scrollIntoView`, this does not move the point from which Tab starts.
  useEffect(() => {
    const list = nav.current!;
    const link = list.querySelector<HTMLElement>("[aria-current]");
    if (!link) return;
    const lowest = link.offsetTop + link.offsetHeight - list.clientHeight;
    if (list.scrollTop < lowest || list.scrollTop > link.offsetTop) list.scrollTop = lowest + list.clientHeight / 2;
  }, [path]);

  return (
    <nav
      ref={nav}
      aria-label="Pages"
      className="relative grid min-h-0 [scrollbar-width:thin] grid-cols-1 content-start gap-3 overflow-y-auto overscroll-contain px-2 pb-3"
    >
      {Object.entries(PAGE_GROUPS).map(([group, pages]) => (
        <div key={group} role="group" aria-label={group}>
          <p className="px-2.5 pb-1 text-xs text-muted" aria-hidden>
            {group}
          </p>
          {pages.map((page) => {
            const empty = whyEmpty(page, facts);
            return (
              <Link
                key={page.route}
                href={href(page.route)}
                prefetch={prefetch && null}
                title={empty?.sentence}
                aria-current={path === page.route ? "page" : undefined}
                className={`flex h-9 items-center gap-2.5 rounded-lg px-2.5 -outline-offset-2 hover:bg-raised aria-[current]:bg-wash aria-[current]:text-accent lg:h-7.25 ${empty ? "text-muted" : "font-medium"}`}
                onClick={onNavigate}
              >
                <page.Icon size={16} className={`shrink-0 ${empty ? "opacity-40" : "opacity-70"}`} aria-hidden />
                {page.name}
                {/* Screen readers get the whole reason from the title, as the link's description. */}
                {empty && (
                  <span className="-ml-1.5 flex-1 text-right text-[11px] whitespace-nowrap" aria-hidden>
                    {empty.brief}
                  </span>
                )}
              </Link>
            );
          })}
        </div>
      ))}
    </nav>
  );
}
