import { CAST, NOTABLE_RESIDENTS } from "./cast";
import { COMMUNITIES } from "./communities";
import type { Account, Community, Group } from "./model";
import { type Picker, type Random, weighted, weightedKeys, zipf } from "../ml/random";
import { DAY, LANDFALL_DAY, START, dayOf } from "./story";
import { fill } from "./template";

export interface Population {
  accounts: Account[];
  byHandle: Map<string, Account>;
  /** Both pick by activity; only `members` includes organisations. */
  people: Record<Community, Picker<Account>>;
  members: Record<Community, Picker<Account>>;
}

const COMMUNITY_NAMES = Object.keys(COMMUNITIES) as Community[];
export const pickCommunity = weighted(COMMUNITY_NAMES, (name) => COMMUNITIES[name].share);

const pickHome = perCommunity((community) => zipf(COMMUNITIES[community].homes, 0.8));
const pickSource = weightedKeys({ "Phone App": 56, "Web App": 26, "Tablet App": 9, "Lite App": 6, Perchwing: 3 });
const ROMANISED_NAME = "[Sora|Nami|Kumo|Bahr|Matar|Nasim] [Wave|Rain|Cloud|Tide]";

function perCommunity<T>(make: (community: Community) => T): Record<Community, T> {
  return Object.fromEntries(COMMUNITY_NAMES.map((name) => [name, make(name)])) as Record<Community, T>;
}

function inventHandle(name: string, random: Random): string {
  const latin = name.normalize("NFD").replace(/[^A-Za-z ]/g, "");
  const [first, last] = (latin.trim() ? latin : fill(ROMANISED_NAME, random)).split(" ") as [string, string];
  const suffix = random.chance(0.45) ? String(random.int(2, 99)) : "";
  const stems = [first + last, `${first}_${last}`.toLowerCase(), first[0] + last, last.toLowerCase()];
  return random.pick(stems.filter((stem) => stem.length + suffix.length <= 15)) + suffix;
}

/** `serial` keeps the id unique. */
export function inventPerson(community: Community, serial: number, random: Random): Account {
  const profile = COMMUNITIES[community];
  const name = fill(profile.name, random);
  const home = pickHome[community](random);
  const followers = Math.min(90_000, Math.round(random.int(15, 260) * random.pareto(0.95)));
  const trend = random.next();
  return {
    id: String(40_000_000 + serial * 100_000 + random.int(0, 99_999)),
    handle: inventHandle(name, random),
    name,
    description: random.chance(0.88) ? fill(profile.bio, random) : "",
    community,
    group: random.chance(0.75) ? profile.group : undefined,
    organisation: false,
    verified: followers > 5_000 && random.chance(0.5),
    home,
    town: profile.group === "Residents" ? home.name.split(",")[0] : undefined,
    source: pickSource(random),
    geotags: random.chance(profile.group === "Residents" ? 0.16 : 0.38),
    activity: Math.min(random.pareto(1.25), random.int(25, 60)),
    created: START - random.int(60 * DAY, 5_000 * DAY),
    friends: random.int(40, 1_400),
    statuses: Math.round(random.int(100, 2_500) * random.pareto(1.6)),
    followers,
    growth: trend < 0.03 ? 1 + random.exponential(5) : random.exponential(trend < 0.17 ? -0.04 : 0.07),
    turningDay: random.int(5, 27),
  };
}

export function createPopulation(size: number, random: Random): Population {
  const accounts: Account[] = [];
  const taken = new Set<string>();

  function add(community: Community, traits: Partial<Account> = {}): void {
    let account: Account;
    do account = { ...inventPerson(community, accounts.length, random), ...traits };
    while (!traits.handle && taken.has(account.handle.toLowerCase()));
    taken.add(account.handle.toLowerCase());
    accounts.push(account);
  }

  for (const [group, roles] of Object.entries(CAST)) {
    for (const [handle, name, community, followers, growth, description] of roles) {
      add(community, {
        handle,
        name,
        followers,
        growth,
        description,
        group: group as Group,
        organisation: true,
        verified: followers > 5_000,
        home: { name: "Halvern Coast", country: "GB" },
        town: undefined,
        site: `${handle.toLowerCase()}.example`,
        source: group === "News media" ? "Inkwhistle Publisher" : random.pick(["Web App", "Queuebird Scheduler"]),
        geotags: false,
        activity: 22,
        statuses: random.int(4_000, 60_000),
        turningDay: LANDFALL_DAY + random.int(1, 8),
      });
    }
  }
  for (const [handle, name, community] of NOTABLE_RESIDENTS) {
    add(community, { handle, name, group: "Residents", activity: 65, growth: random.int(4, 20) });
  }
  // One busy member each, so that no community is empty in a small sample.
  for (const community of COMMUNITY_NAMES) add(community, { activity: 30 });
  while (accounts.length < size) add(pickCommunity(random));

  function byActivity(candidates: Account[]): Record<Community, Picker<Account>> {
    return perCommunity((community) =>
      weighted(
        candidates.filter((account) => account.community === community),
        (account) => account.activity,
      ),
    );
  }
  return {
    accounts,
    byHandle: new Map(accounts.map((account) => [account.handle, account])),
    people: byActivity(accounts.filter((account) => !account.organisation)),
    members: byActivity(accounts),
  };
}

export function followersAt(account: Account, time: number): number {
  const progress = 1 / (1 + Math.exp((account.turningDay - dayOf(time)) / 2.5));
  return Math.round(account.followers * (1 + account.growth * progress));
}
