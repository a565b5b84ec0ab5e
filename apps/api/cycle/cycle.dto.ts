import {
  ALERT_STATUSES,
  type AlertStatus,
  LEVEL_HOLD_STATUSES,
  type LevelHoldStatus,
} from '#cycle';
import type { CalendarDate } from '#values';
import { ChoiceField, DateField, DecimalField, FlagField, ReasonBody } from '../http/index.js';
import { IndexPageQuery } from '../indices/indices.dto.js';

export class AlertsQuery extends IndexPageQuery {
  @ChoiceField(ALERT_STATUSES, { optional: true })
  status?: AlertStatus;
}

export class CarriesQuery extends IndexPageQuery {
  @DateField({ optional: true })
  date?: CalendarDate;
}

export class CarryBody extends ReasonBody {
  @DateField({ description: 'The day that is waiting' })
  date!: CalendarDate;

  @FlagField({ optional: true, description: 'Also goes on without a missing rebalance file' })
  withoutRebalanceFile?: boolean;
}

export class LevelHoldsQuery extends CarriesQuery {
  @ChoiceField(LEVEL_HOLD_STATUSES, { optional: true })
  status?: LevelHoldStatus;
}

export class LevelReleaseBody extends ReasonBody {
  @DateField({ description: 'The day whose level is held' })
  date!: CalendarDate;

  @DecimalField({ optional: true, description: 'Refuses the release if another level is held' })
  level?: string;
}
