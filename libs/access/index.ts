export * from './access.module.js';
export * from './api-keys.js';
export * from './first-users.js';
export * from './principal.js';
export { isSameSecret, newPassword, newToken } from './secrets.js';
export * from './sessions.js';
export * from './users.js';
