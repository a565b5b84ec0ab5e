export * from './actions.js';
export * from './builder.js';
export * from './currencies.js';
export * from './facts.js';
export * from './instrument.js';
export * from './records.js';
export * from './request.js';
export * from './series.js';
