/** The largest value of an integer column. PostgreSQL answers a query for a larger id with an error. */
export const MAX_ID = 2 ** 31 - 1;
