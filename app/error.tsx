"use client";

import type { ReactNode } from "react";
import { ErrorScreen } from "@/components/shell/error-screen";

export default function ErrorPage({ error }: { error: Error }): ReactNode {
  return (
    <ErrorScreen title="This page could not be displayed">{error.message} Your datasets are not affected.</ErrorScreen>
  );
}
