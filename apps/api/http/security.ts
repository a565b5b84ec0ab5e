import helmet from 'helmet';

/** Nothing is loaded from other hosts, and no inline script runs. */
export const CONTENT_POLICY = {
  defaultSrc: ["'self'"],
  imgSrc: ["'self'", 'data:'],
  objectSrc: ["'none'"],
  baseUri: ["'none'"],
  formAction: ["'self'"],
  frameAncestors: ["'none'"],
};

export function securityHeaders(directives: Record<string, string[]>) {
  return helmet({ contentSecurityPolicy: { useDefaults: false, directives } });
}
