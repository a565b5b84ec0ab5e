export * from './attributions.js';
export * from './factsheet/factsheets.js';
export * from './history-files.js';
export * from './performances.js';
export * from './profiles.js';
export * from './reporting.module.js';
