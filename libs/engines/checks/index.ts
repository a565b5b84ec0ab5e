export * from './interest-rates.js';
export * from './level-move.js';
