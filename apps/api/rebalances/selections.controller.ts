import { Controller, Get, Param, Query, StreamableFile } from '@nestjs/common';
import { STAFF } from '#access';
import { type IndexSelection, selectionCsv } from '#formats';
import { Selections } from '#rebalances';
import { Allow, PageQuery, Returns, Sends } from '../http/index.js';
import { IndexPath, VersionQuery } from '../indices/indices.dto.js';
import { SelectionPath } from './rebalances.dto.js';
import { SelectionDaysPage, SelectionListView } from './selections.views.js';

@Controller('v1/indices/:id')
export class SelectionsController {
  constructor(private readonly selections: Selections) {}

  @Get('selections')
  @Allow(...STAFF)
  @Returns('List the reviews that selected members by rule, newest first', SelectionDaysPage)
  list(@Param() { id }: IndexPath, @Query() page: PageQuery) {
    return this.selections.list(id, page);
  }

  @Get('selections/:date')
  @Allow(...STAFF)
  @Returns("A review's candidates, with their ranks and why each is in or out", SelectionListView)
  get(@Param() { id, date }: SelectionPath, @Query() { version }: VersionQuery) {
    return this.selections.get(id, date, version);
  }

  @Get('selections/:date/candidates.csv')
  @Allow(...STAFF)
  @Sends("A review's candidates as CSV", 'text/csv')
  async download(@Param() { id, date }: SelectionPath, @Query() { version }: VersionQuery) {
    return fileOf(await this.selections.get(id, date, version), `${id}_${date}_selection.csv`);
  }

  @Get('selection-preview')
  @Allow(...STAFF)
  @Returns("Preview the next review at the latest close, with today's data", SelectionListView)
  preview(@Param() { id }: IndexPath) {
    return this.selections.preview(id);
  }

  @Get('selection-preview/candidates.csv')
  @Allow(...STAFF)
  @Sends("The preview's candidates as CSV", 'text/csv')
  async downloadPreview(@Param() { id }: IndexPath) {
    const list = await this.selections.preview(id);
    return fileOf(list, `${id}_${list.determination}_preview_at_${list.asOf}.csv`);
  }
}

function fileOf(list: IndexSelection, name: string): StreamableFile {
  return new StreamableFile(Buffer.from(selectionCsv(list)), {
    type: 'text/csv; charset=utf-8',
    disposition: `attachment; filename="${name}"`,
  });
}
