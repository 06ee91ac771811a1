"use client";

import type { ReactNode } from "react";
import { DeadEnd } from "@/components/shell/dead-end";

export default function ErrorPage({ error }: { error: Error }): ReactNode {
  return <DeadEnd title="This page could not be drawn">{error.message} Your datasets are not affected.</DeadEnd>;
}
