import Link from "next/link";
import type { ReactNode } from "react";
import { Retry } from "./retry";

/** A full-page message that explains why nothing can be shown, with a link to the home page. */
export function ErrorScreen({ title, children }: { title: string; children?: ReactNode }): ReactNode {
  return (
    <main className="mx-auto flex min-h-dvh max-w-lg flex-col items-center justify-center gap-3 p-6 text-center">
      <h1 className="text-xl font-semibold wrap-anywhere">{title}</h1>
      {children && <p className="wrap-anywhere text-muted">{children}</p>}
      <Retry className="button-large mt-2" />
      <Link href="/" className="button button-primary button-large mt-2">
        Go to your datasets
      </Link>
    </main>
  );
}
