import { Body, Controller, Delete, Get, Param, Patch, Post, Query } from '@nestjs/common';
import type { Principal } from '#access';
import { Deliveries, Destinations } from '#delivery';
import { Database } from '#platform';
import { Allow, Caller, NeedsSignOff, NoSignOff, Returns, Sends, UuidPath } from '../http/index.js';
import { ConnectionTestView } from '../remote/connection.dto.js';
import { DeliveriesQuery, DeliveryPage, DeliveryPath } from './deliveries.dto.js';
import {
  DestinationChangeBody,
  DestinationPage,
  DestinationTestBody,
  DestinationView,
  NewDestinationBody,
} from './destinations.dto.js';

const kind = 'destination';

@Controller('v1/destinations')
export class DestinationsController {
  constructor(
    private readonly database: Database,
    private readonly destinations: Destinations,
    private readonly deliveries: Deliveries,
  ) {}

  @Get()
  @Allow('admin')
  @Returns('List destinations', DestinationPage)
  list() {
    return this.destinations.list();
  }

  @Post()
  @Allow('admin')
  @NeedsSignOff('admin')
  @Returns('Add a destination for the files published from now on', DestinationView, {
    status: 201,
  })
  create(@Caller() caller: Principal, @Body() destination: NewDestinationBody) {
    return this.destinations.create(caller.email, destination);
  }

  @Post('test')
  @Allow('admin')
  @NoSignOff('It stores nothing, and sends no published file')
  @Returns('Test the connection of a destination, saved or not', ConnectionTestView)
  test(@Body() destination: DestinationTestBody) {
    return this.destinations.test(destination);
  }

  @Get(':id')
  @Allow('admin')
  @Returns('Get a destination', DestinationView)
  get(@Param() { id }: UuidPath) {
    return this.destinations.get(this.database, id);
  }

  @Patch(':id')
  @Allow('admin')
  @NeedsSignOff('admin')
  @Returns('Change, pause or resume a destination', DestinationView)
  change(
    @Caller() caller: Principal,
    @Param() { id }: UuidPath,
    @Body() body: DestinationChangeBody,
  ) {
    return this.destinations.change(caller.email, id, body);
  }

  @Delete(':id')
  @Allow('admin')
  @NeedsSignOff('admin')
  @Sends('Remove a destination and its delivery log')
  remove(@Caller() caller: Principal, @Param() { id }: UuidPath) {
    return this.destinations.remove(caller.email, id);
  }

  @Get(':id/deliveries')
  @Allow('admin')
  @Returns('The delivery log, newest first', DeliveryPage)
  log(@Param() { id }: UuidPath, @Query() query: DeliveriesQuery) {
    return this.deliveries.list({ kind, id }, query);
  }

  @Post(':id/deliveries/:cursor/resend')
  @Allow('admin')
  @NoSignOff('It repeats files to an approved destination')
  @Sends("Send an event's files again now")
  resend(@Caller() caller: Principal, @Param() { id, cursor }: DeliveryPath) {
    return this.deliveries.resend(caller.email, { kind, id }, cursor);
  }

  @Post(':id/retry')
  @Allow('admin')
  @NoSignOff('It repeats files to an approved destination')
  @Sends('Try now all that has not been delivered')
  retry(@Caller() caller: Principal, @Param() { id }: UuidPath) {
    return this.deliveries.retry(caller.email, { kind, id });
  }
}
