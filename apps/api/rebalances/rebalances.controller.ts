import { Controller, Get, Param, Query, StreamableFile } from '@nestjs/common';
import { STAFF } from '#access';
import { Clock } from '#platform';
import { FileRegister, MAX_CALENDAR_REBALANCES, Rebalances, toICalendar } from '#rebalances';
import { Allow, PageQuery, Returns, Sends } from '../http/index.js';
import { IndexPath, VersionQuery } from '../indices/indices.dto.js';
import { RebalanceFilePath, RebalanceRangeQuery, RebalancesQuery } from './rebalances.dto.js';
import { PreviewView, RebalanceFilePage, RebalancePage } from './rebalances.views.js';

@Controller('v1')
export class RebalancesController {
  constructor(
    private readonly rebalances: Rebalances,
    private readonly files: FileRegister,
    private readonly clock: Clock,
  ) {}

  @Get('rebalances')
  @Allow(...STAFF)
  @Returns('List rebalances by effective day: those of the next quarter by default', RebalancePage)
  list(@Query() query: RebalancesQuery) {
    return this.rebalances.list(query);
  }

  @Get('rebalances.ics')
  @Allow(...STAFF)
  @Sends('The rebalances as iCalendar', 'text/calendar')
  async calendar(@Query() { index, from, to, daily }: RebalanceRangeQuery) {
    const limit = MAX_CALENDAR_REBALANCES;
    const page = await this.rebalances.list({ index, from, to, daily, limit });
    return new StreamableFile(Buffer.from(toICalendar(page, this.clock.now())), {
      type: 'text/calendar; charset=utf-8',
      disposition: 'attachment; filename="rebalances.ics"',
    });
  }

  @Get('indices/:id/rebalance-files')
  @Allow(...STAFF)
  @Returns("List an index's rebalance files and their versions, newest first", RebalanceFilePage)
  listFiles(@Param() { id }: IndexPath, @Query() page: PageQuery) {
    return this.files.list(id, page);
  }

  @Get('indices/:id/rebalance-files/:date/preview')
  @Allow(...STAFF)
  @Returns('Compare a rebalance file with the latest holdings', PreviewView)
  preview(@Param() { id, date }: RebalanceFilePath, @Query() { version }: VersionQuery) {
    return this.files.preview(id, date, version);
  }
}
