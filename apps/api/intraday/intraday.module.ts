import { Module } from '@nestjs/common';
import { IntradayModule } from '#intraday';
import { HttpModule } from '../http/http.module.js';
import { IntradayController } from './intraday.controller.js';
import { StreamController } from './stream.controller.js';

@Module({
  imports: [HttpModule, IntradayModule],
  controllers: [IntradayController, StreamController],
})
export class IntradayApiModule {}
