import { Controller, Get, Param, Query } from '@nestjs/common';
import { z } from 'zod';
import { type Principal, STAFF } from '#access';
import { CALCULATION_KINDS, Calculations } from '#calculation';
import { Indices } from '#indices';
import { Database } from '#platform';
import {
  Allow,
  Caller,
  dateText,
  instantText,
  PageQuery,
  pageView,
  Returns,
  view,
} from '../http/index.js';
import { IndexPath } from '../indices/indices.dto.js';

const CalculationView = view('Calculation', {
  id: z.int(),
  kind: z.enum(CALCULATION_KINDS),
  firstDate: dateText,
  lastDate: dateText,
  actor: z.string(),
  createdAt: instantText,
});

@Controller('v1/indices/:id/calculations')
export class CalculationsController {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly calculations: Calculations,
  ) {}

  @Get()
  @Allow(...STAFF)
  @Returns(
    "List an index's daily runs, back-tests and restatements, newest first",
    pageView(CalculationView),
  )
  async list(@Caller() caller: Principal, @Param() { id }: IndexPath, @Query() page: PageQuery) {
    await this.indices.visible(caller, id);
    return this.calculations.list(this.database, id, page);
  }
}
