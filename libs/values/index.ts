export * from './collections.js';
export * from './date.js';
export * from './decimal.js';
export * from './errors.js';
export * from './instant.js';
export * from './json.js';
export * from './scaled.js';
export * from './text.js';
