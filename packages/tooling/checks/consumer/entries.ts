// These entries must compile with no ORM and no test framework installed.
export * from 'opera-steps/database';
export * as testing from 'opera-steps/testing';
