import { PickType } from '@nestjs/swagger';
import { z } from 'zod';
import { INDEX_STATUSES, type IndexStatus } from '#indices';
import {
  DEFAULT_COMING_DAYS,
  INDEX_LIST_SORTS,
  type IndexListSort,
  MAX_COMING_DAYS,
  MAX_HOLDERS_PAGE,
  MAX_INDEX_LIST_PAGE,
  MAX_NAMED_INDICES,
} from '#reporting';
import {
  ChoiceField,
  dateText,
  decimalText,
  IndexIdField,
  PageQuery,
  TextField,
  view,
  WholeField,
} from '../http/index.js';
import { IndexSummaryView } from '../indices/indices.views.js';
import { ActionView } from '../market-data/actions.dto.js';

const optional = true;
const MAX_SEARCH_LENGTH = 200;

export class IndexListQuery extends PickType(PageQuery, ['after']) {
  @WholeField(1, MAX_INDEX_LIST_PAGE, { optional })
  limit?: number;

  @TextField(MAX_SEARCH_LENGTH, {
    optional,
    min: 0,
    description: 'Part of an id, name, ticker, family or engine, in any letter case',
  })
  search?: string;

  @ChoiceField(INDEX_STATUSES, { optional })
  status?: IndexStatus;

  @IndexIdField({ optional, description: 'Only this index and its variants' })
  family?: string;

  @ChoiceField(INDEX_LIST_SORTS, { optional, description: 'By family if absent' })
  sort?: IndexListSort;

  @ChoiceField(['asc', 'desc'], { optional })
  order?: 'asc' | 'desc';
}

export class HoldersQuery extends PickType(PageQuery, ['after']) {
  @WholeField(1, MAX_HOLDERS_PAGE, { optional })
  limit?: number;
}

export class ComingActionsQuery extends PageQuery {
  @WholeField(0, MAX_COMING_DAYS, {
    optional,
    description: `Calendar days from today; ${DEFAULT_COMING_DAYS} if absent`,
  })
  days?: number;
}

const counted = { next: z.string().nullable(), total: z.int().describe('On all pages') };

const ListedIndexView = view('ListedIndex', {
  ...IndexSummaryView.shape,
  family: z.string().describe("The parent's id, or else its own"),
  familySize: z.int(),
  yearToDate: z
    .object({ from: dateText, return: decimalText, backTested: z.boolean() })
    .nullable()
    .describe('Null without a level in the year before'),
  sparkline: z.array(decimalText).describe('A level a week for a year at most, oldest first'),
});
export const IndexListView = view('IndexList', { items: z.array(ListedIndexView), ...counted });

const HolderView = view('Holder', {
  index: z.string(),
  name: z.string(),
  date: dateText,
  weight: decimalText.nullable().describe('Null if it has yet to join'),
  proForma: z.object({ effective: dateText, weight: decimalText.nullable() }).nullable(),
});
export const HolderListView = view('HolderList', { items: z.array(HolderView), ...counted });

const ComingActionView = view('ComingAction', {
  ...ActionView.shape,
  indices: z.array(z.string()).describe(`The first ${MAX_NAMED_INDICES} that it touches`),
  indexCount: z.int(),
});
export const ComingActionListView = view('ComingActionList', {
  items: z.array(ComingActionView),
  ...counted,
  through: dateText,
});
