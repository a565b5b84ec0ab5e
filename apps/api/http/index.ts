export * from './body.js';
export * from './fields.js';
export * from './form.js';
export * from './guard.js';
export * from './requests.js';
export * from './responses.js';
export * from './sign-off-rules.js';
