export * from './back-tests.js';
export * from './runner.js';
export * from './runs.js';
export * from './runs.module.js';
