"use client";

import { type ReactNode, Suspense, lazy, useState } from "react";
import { RecountContext, type RecountRequest } from "./recount-context";

const RecountDialog = lazy(async () => ({ default: (await import("./recount-dialog")).RecountDialog }));

export function RecountProvider({ children }: { children: ReactNode }): ReactNode {
  const [opened, setOpened] = useState<{ request: RecountRequest; opener: Element | null }>();
  const close = (): void => {
    setOpened(undefined);
    // The dialog has no trigger of its own to return the focus to.
    requestAnimationFrame(() => opened?.opener instanceof HTMLElement && opened.opener.focus());
  };
  return (
    <>
      <RecountContext value={(request) => setOpened({ request, opener: document.activeElement })}>
        {children}
      </RecountContext>
      <Suspense>{opened && <RecountDialog request={opened.request} onClose={close} />}</Suspense>
    </>
  );
}
