export * from './interest-rates.js';
export * from './level-move.js';
export * from './run-checks.js';
export * from './postponements.js';
