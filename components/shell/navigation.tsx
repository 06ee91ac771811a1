import { useIsFetching } from "@tanstack/react-query";
import Link from "next/link";
import { usePathname } from "next/navigation";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { useHref } from "../view/url-state";
import { PAGE_GROUPS } from "./pages";

/** A sidebar of grouped page links. On a narrow screen it becomes one scrolling row. */
export function Navigation(): ReactNode {
  const path = usePathname();
  const href = useHref();
  const nav = useRef<HTMLElement>(null);
  // Prefetching the other pages would slow the first one, so wait until no query is running.
  const [prefetch, setPrefetch] = useState(false);
  const idle = useIsFetching() === 0;
  useEffect(() => {
    const timer = idle ? setTimeout(() => setPrefetch(true), 300) : undefined;
    return () => clearTimeout(timer);
  }, [idle]);
  useEffect(() => {
    const current = nav.current?.querySelector<HTMLElement>("[aria-current]");
    if (current) nav.current!.scrollLeft = current.offsetLeft - 120;
  }, [path]);

  return (
    <nav
      ref={nav}
      aria-label="Pages"
      className="relative flex min-w-0 gap-x-1 gap-y-3 overflow-auto p-1 max-lg:[mask-image:linear-gradient(to_right,transparent,black_1rem,black_calc(100%-1rem),transparent)] max-lg:px-3 lg:flex-col"
    >
      {Object.entries(PAGE_GROUPS).map(([group, pages]) => (
        <div key={group} className="flex max-lg:gap-0.5 lg:flex-col">
          <p className="hidden px-2.5 pb-1 text-xs font-medium text-muted lg:block">{group}</p>
          {pages.map(({ route, name, Icon }) => (
            <Link
              key={route}
              href={href(route)}
              prefetch={prefetch && null}
              aria-current={path.replace(/\/$/, "") === route ? "page" : undefined}
              className="flex items-center gap-2.5 rounded-lg px-2.5 py-1.5 hover:bg-raised aria-[current]:bg-wash aria-[current]:font-medium aria-[current]:text-accent lg:py-1.25"
            >
              <Icon size={16} className="hidden opacity-70 lg:block" aria-hidden />
              {name}
            </Link>
          ))}
        </div>
      ))}
    </nav>
  );
}
