import type { Request } from 'express';
import { MAX_PAGE_SIZE } from '#platform';
import { TextField, UuidField, WholeField } from './fields.js';

export const MAX_ID = 2 ** 31 - 1;
export const MAX_REASON_LENGTH = 2000;

export class PageQuery {
  @TextField(300, { optional: true, min: 0, description: 'The `next` of the page before.' })
  after?: string;

  @WholeField(1, MAX_PAGE_SIZE, { optional: true })
  limit?: number;
}

export class UuidPath {
  @UuidField()
  id!: string;
}

export class NumberPath {
  @WholeField(1, MAX_ID)
  id!: number;
}

export class ReasonBody {
  @TextField(MAX_REASON_LENGTH)
  reason!: string;
}

/** Whether a request's method changes nothing. */
export const isRead = ({ method }: Request): boolean => method === 'GET' || method === 'HEAD';
