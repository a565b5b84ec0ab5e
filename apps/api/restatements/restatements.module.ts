import { Module } from '@nestjs/common';
import { RestatementModule } from '#restatement';
import { RestatementsController } from './restatements.controller.js';

@Module({
  imports: [RestatementModule],
  controllers: [RestatementsController],
})
export class RestatementsApiModule {}
