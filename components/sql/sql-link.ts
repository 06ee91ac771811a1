export const SQL_PARAMETER = "sql.query";
/** The longest query that is put in the URL. Servers reject much longer URLs. */
export const MAX_QUERY_IN_URL = 4000;

/** Passes a card's query to the SQL page when it is too long for the URL. */
export const pendingQuery: { query?: string } = {};

export function sqlPageUrl(query: string): string {
  const params = new URLSearchParams(location.search);
  pendingQuery.query = query;
  if (query.length <= MAX_QUERY_IN_URL) params.set(SQL_PARAMETER, query);
  else params.delete(SQL_PARAMETER);
  return `/sql?${params}`;
}
