import { IntersectionType } from '@nestjs/swagger';
import { z } from 'zod';
import type { Instant } from '#values';
import {
  anyMapping,
  InstantField,
  instantText,
  PageQuery,
  pageView,
  TextField,
  view,
} from '../http/index.js';

export class AuditFilterQuery {
  @TextField(254, { optional: true })
  actor?: string;

  @TextField(100, { optional: true, description: 'An action, or its beginning: `index.`' })
  action?: string;

  @TextField(300, { optional: true, description: 'Such as `index:DEFENDER`' })
  subject?: string;

  @TextField(300, { optional: true, description: 'Found anywhere in the entry' })
  text?: string;

  @InstantField({ optional: true })
  from?: Instant;

  @InstantField({ optional: true })
  to?: Instant;
}

export class AuditQuery extends IntersectionType(AuditFilterQuery, PageQuery) {}

export const AuditPage = pageView(
  view('AuditEntry', {
    seq: z.int(),
    at: instantText,
    actor: z.string(),
    action: z.string(),
    subject: z.string(),
    details: anyMapping,
    hash: z.string(),
  }),
);

export const AuditVerificationView = view('AuditVerification', {
  intact: z.boolean(),
  entries: z.int(),
  head: z.string(),
  firstBroken: z.object({ seq: z.int(), cause: z.string() }).optional(),
});

export const SignedHeadView = view('SignedHead', {
  hash: z.string().describe('Of an audit entry. `indexdesk verify --head` takes it'),
  signedAt: instantText,
  publicKey: z.string().describe('Ed25519, as base64 of its SubjectPublicKeyInfo'),
  signature: z.string().describe('Base64, of the text `indexdesk audit head HASH SIGNED_AT`'),
});
export const SignedHeadPage = pageView(SignedHeadView);
