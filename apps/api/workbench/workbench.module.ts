import { Module } from '@nestjs/common';
import { WorkbenchModule } from '#workbench';
import { WorkbenchController } from './workbench.controller.js';

@Module({ imports: [WorkbenchModule], controllers: [WorkbenchController] })
export class WorkbenchApiModule {}
