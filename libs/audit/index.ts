export * from './audit-trail.js';
export * from './audit.js';
export * from './audit.module.js';
export { hasValidSignature, type SignedHead, signedHeadOf } from './signed-head.js';
export * from './signed-heads.js';
