import { Body, Controller, Post } from '@nestjs/common';
import type { Principal } from '#access';
import { TimedPrices } from '#market-data';
import { Allow, Caller, MayNeedSignOff, Returns } from '../http/index.js';
import { authorOf, OutcomeView } from './recorded.dto.js';
import { QuoteWithdrawalBody, TickWithdrawalBody } from './timed-prices.dto.js';

@Controller('v1')
export class TimedPricesController {
  constructor(private readonly prices: TimedPrices) {}

  @Post('imported-ticks/withdrawal')
  @Allow('operator')
  @MayNeedSignOff()
  @Returns('Withdraw a tick that was imported', OutcomeView)
  withdrawTick(@Caller() caller: Principal, @Body() body: TickWithdrawalBody) {
    const { symbol, time } = body;
    return this.prices.withdrawTick(authorOf(caller, body), { symbol, time });
  }

  @Post('option-quotes/withdrawal')
  @Allow('operator')
  @MayNeedSignOff()
  @Returns('Withdraw an option quote', OutcomeView)
  withdrawQuote(@Caller() caller: Principal, @Body() body: QuoteWithdrawalBody) {
    const { root, time, expiry, strike, right } = body;
    return this.prices.withdrawQuote(authorOf(caller, body), { root, time, expiry, strike, right });
  }
}
