export const SQL_PARAMETER = "sql.query";
/** Servers refuse much longer addresses. */
export const MAX_IN_ADDRESS = 4000;

/** A card's query on its way to the SQL page, where it is too long for the address. */
export const handedOver: { query?: string } = {};

export function sqlAddress(query: string): string {
  const params = new URLSearchParams(location.search);
  handedOver.query = query;
  if (query.length <= MAX_IN_ADDRESS) params.set(SQL_PARAMETER, query);
  else params.delete(SQL_PARAMETER);
  return `/sql?${params}`;
}
