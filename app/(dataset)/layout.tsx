import { type ReactNode, Suspense } from "react";
import { Shell } from "@/components/shell/shell";
import { UrlParamsProvider } from "@/components/view/url-params";

export default function DatasetLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <Suspense>
      <UrlParamsProvider>
        <Shell>{children}</Shell>
      </UrlParamsProvider>
    </Suspense>
  );
}
