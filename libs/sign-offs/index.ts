export * from './decisions.js';
export * from './dual-control-setting.js';
export * from './dual-control.js';
export * from './effect.js';
export * from './sign-off-hooks.js';
export { MAX_OPEN_SIGN_OFFS } from './sign-off-store.js';
export * from './sign-off.js';
export * from './sign-offs.js';
export * from './sign-offs.module.js';
