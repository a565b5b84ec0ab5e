import { Body, Controller, Get, Param, Post } from '@nestjs/common';
import { z } from 'zod';
import { type Principal, STAFF } from '#access';
import { Reviews } from '#governance';
import type { CalendarDate } from '#values';
import {
  Allow,
  Caller,
  DateField,
  dateText,
  instantText,
  MAX_ID,
  NoSignOff,
  pageView,
  Returns,
  TextField,
  view,
  WholeField,
} from '../http/index.js';
import { IndexPath } from '../indices/indices.dto.js';
import { MAX_RATIONALE_LENGTH } from './proposals.dto.js';

class MethodologyReviewBody {
  @DateField({ optional: true, description: 'Today if absent' })
  heldOn?: CalendarDate;

  @TextField(MAX_RATIONALE_LENGTH)
  findings!: string;

  @WholeField(1, MAX_ID, { optional: true, description: 'A proposal that came of the review' })
  proposalId?: number;
}

const ReviewView = view('MethodologyReview', {
  id: z.int(),
  index: z.string(),
  heldOn: dateText,
  findings: z.string(),
  proposalId: z.int().nullable(),
  actor: z.string(),
  recordedAt: instantText,
});

const DueReviewView = view('DueReview', {
  index: z.string(),
  committee: z.string(),
  frequency: z.enum(['yearly', 'quarterly']),
  lastHeldOn: dateText.nullable(),
  dueOn: dateText,
  isDue: z.boolean(),
});

@Controller('v1')
export class ReviewsController {
  constructor(private readonly reviews: Reviews) {}

  @Get('reviews')
  @Allow(...STAFF)
  @Returns("When each live index's methodology is next to be reviewed", pageView(DueReviewView))
  async schedule() {
    return { items: await this.reviews.schedule(), next: null };
  }

  @Get('indices/:id/reviews')
  @Allow(...STAFF)
  @Returns("List the reviews of an index's methodology, newest first", pageView(ReviewView))
  async list(@Param() { id }: IndexPath) {
    return { items: await this.reviews.of(id), next: null };
  }

  @Post('indices/:id/reviews')
  @Allow('committee')
  @NoSignOff('A review is a record, and changes no index')
  @Returns('Record a methodology review', ReviewView, { status: 201 })
  record(
    @Caller() caller: Principal,
    @Param() { id }: IndexPath,
    @Body() review: MethodologyReviewBody,
  ) {
    return this.reviews.record(caller.email, id, review);
  }
}
