export * from './attributions.js';
export * from './comparisons.js';
export * from './factsheet/factsheets.js';
export * from './history-files.js';
export * from './performances.js';
export * from './profiles.js';
export * from './reporting.module.js';
export * from './turnovers.js';
