// The open account is the URL parameter `account`. It is no part of the filter, so other pages ignore it.
import { useEffect } from "react";
import { filteredAuthor, linkToProfile } from "../view/page-link";
import { changeUrl, useUrlParams } from "../view/url-params";

/** Returns a function that builds the link to an account's profile. */
export function useProfileHref(): (account: string) => string {
  const params = useUrlParams();
  return (account) => linkToProfile(account, params);
}

/** For controls on the Profile page itself. The open tab stays, so that accounts can be compared. */
export function openProfile(account: string): void {
  changeUrl({ account });
}

/** The account that the URL names. `/profile?author=NAME` opens it too, and is rewritten so that it filters nothing. */
export function useChosenAccount(): string | null {
  const params = useUrlParams();
  const account = params.get("account") || null;
  const author = account === null ? filteredAuthor(params) : undefined;
  useEffect(() => {
    if (author !== undefined) changeUrl({ account: author, author: undefined }, true);
  }, [author]);
  return account ?? author ?? null;
}
