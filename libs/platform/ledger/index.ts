export * from './audit-chain.js';
export { type Coverage, missingColumns, readSchema, recordedCoverage } from './coverage.js';
export { batchDigestsSql, partDigestsSql, tableDigestsSql } from './digests.js';
export { SEALED_TABLES, UNSEALED_TABLES } from './sealed-tables.js';
