export * from './auditor-export.js';
export * from './complaints.js';
export * from './conflicts.js';
export * from './registers.module.js';
