import type { ReactNode } from "react";
import { ErrorScreen } from "@/components/shell/error-screen";

export default function NotFound(): ReactNode {
  return <ErrorScreen title="Page not found" />;
}
