import { Module } from '@nestjs/common';
import { AccessModule } from '#access';
import { AuditModule } from '#audit';
import { Decisions } from './decisions.js';
import { DualControlSetting } from './dual-control-setting.js';
import { DualControl } from './dual-control.js';
import { SignOffHooks } from './sign-off-hooks.js';
import { SignOffStore } from './sign-off-store.js';
import { SignOffs } from './sign-offs.js';

@Module({
  imports: [AuditModule, AccessModule],
  providers: [SignOffHooks, SignOffs, SignOffStore, DualControl, DualControlSetting, Decisions],
  exports: [SignOffHooks, SignOffs, DualControl, DualControlSetting, Decisions],
})
export class SignOffsModule {}
