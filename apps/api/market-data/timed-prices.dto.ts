import type { OptionQuote } from '#facts';
import { MAX_SYMBOL_LENGTH } from '#formats';
import type { CalendarDate, Instant } from '#values';
import { ChoiceField, DateField, DecimalField, InstantField, TextField } from '../http/index.js';
import { JustifiedBody } from './recorded.dto.js';

export class TickWithdrawalBody extends JustifiedBody {
  @TextField(MAX_SYMBOL_LENGTH)
  symbol!: string;

  @InstantField()
  time!: Instant;
}

export class QuoteWithdrawalBody extends JustifiedBody {
  @TextField(MAX_SYMBOL_LENGTH)
  root!: string;

  @InstantField()
  time!: Instant;

  @DateField()
  expiry!: CalendarDate;

  @DecimalField()
  strike!: string;

  @ChoiceField(['call', 'put'])
  right!: OptionQuote['right'];
}
