import { type ReactNode, Suspense } from "react";
import { Shell } from "@/components/shell/shell";

export default function DatasetLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <Suspense>
      <Shell>{children}</Shell>
    </Suspense>
  );
}
