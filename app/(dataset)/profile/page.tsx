import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AccountSearch } from "@/components/profile/account-search";
import { Profile } from "@/components/profile/profile";
import { Page } from "@/components/shell/page";

export const metadata: Metadata = { title: "Profile" };

export default function ProfilePage(): ReactNode {
  return (
    <Page title="Profile" actions={<AccountSearch />}>
      <Profile />
    </Page>
  );
}
