import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Page } from "@/components/shell/page";
import { Users } from "@/components/users/users";

export const metadata: Metadata = { title: "Users" };

export default function UsersPage(): ReactNode {
  return (
    <Page title="Users">
      <Users />
    </Page>
  );
}
