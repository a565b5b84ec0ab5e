import type { RequestHandler } from 'express';

/**
 * Express takes `text/csv; charset=utf-8` for another type than `text/csv`. Each of our types has one
 * form only, so of a type's parameters just its weight is kept.
 */
export const acceptWithoutParameters: RequestHandler = ({ headers }, _, next) => {
  headers.accept &&= headers.accept.replace(/;(?!\s*q=)[^;,]*/gi, '');
  next();
};
