export * from './fetching/poll-schedule.js';
export * from './poller.js';
export { SOURCE_FILE_STATUSES, type SourceFileStatus } from './source-file.js';
export * from './source-files.js';
export { MAX_SOURCES, SOURCE_TYPES, type SourceType } from './source.js';
export * from './sources.js';
export * from './sources.module.js';
