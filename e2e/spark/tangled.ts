import { createRandom } from "../../lib/ml/random";

/**
 * Rows in which few ids, handles and times meet in every way: duplicates, row numbers for ids, ids that a spreadsheet
 * has rounded, renamed accounts, handles that change hands, cells that are empty, and own columns.
 */
export function tangledCsv(seed: number, rows = 1500) {
  const random = createRandom(seed);
  const one = (...values: (string | number)[]) => values[random.int(0, values.length - 1)]!;
  const maybe = (value: string | number) => (random.chance(0.3) ? "" : value);
  const lines = Array.from({ length: rows }, () => {
    const account = random.int(1, 400);
    const text = one(
      "rain falls",
      "rain falls on the #Dam",
      "rain…",
      "RT @Ana: #dam #DAM @bo @Bo",
      "sun",
      "two\n1,lines",
    );
    return [
      maybe(
        one(random.int(1, 300), `12345678901${random.int(100, 160)}00000`, `987654321098765${random.int(1001, 1999)}`),
      ),
      maybe(`2021-03-13T15:0${random.int(0, 2)}:00Z`),
      maybe(5000 + account),
      maybe(`${one("user", "User")}${account + random.int(0, 1)}`),
      maybe(one("Ana", "Bo", `Name ${account}`)),
      maybe(one("a bio", "another")),
      maybe(random.int(0, 9)),
      maybe(one("true", "false")),
      `"${text} @user${random.int(1, 400) * Number(random.chance(0.2))}"`.replace(" @user0", ""),
      maybe(one(0.5, -2, "None")),
      maybe(one("for", "against", "None")),
      maybe(random.chance(0.01) ? "error" : random.int(0, 99)),
      maybe(one("aid", "aid; roads", "roads|power")),
    ].join();
  });
  return `id,created_at,user_id,screen_name,name,description,followers_count,verified,text,score,stance,flawed,themes\n${lines.join("\n")}\n`;
}
