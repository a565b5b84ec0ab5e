import { Body, Controller, Get, Put } from '@nestjs/common';
import { hasRole, type Principal, STAFF } from '#access';
import { DualControlSetting } from '#sign-offs';
import { Allow, Caller, MayNeedSignOff, Returns } from '../http/index.js';
import { DualControlBody, DualControlView } from './sign-offs.dto.js';

@Controller('v1/settings/dual-control')
export class DualControlController {
  constructor(private readonly setting: DualControlSetting) {}

  @Get()
  @Allow(...STAFF)
  @Returns('Whether changes need two people, and which credentials to replace', DualControlView)
  async get(@Caller() caller: Principal) {
    const issued = await this.setting.issuedCredentials();
    const seesAll = hasRole(caller, ['admin']);
    const toReplace = issued.filter(({ user }) => seesAll || user === caller.email);
    return { ...(await this.setting.get()), toReplace };
  }

  @Put()
  @Allow('admin')
  @MayNeedSignOff()
  @Returns('Turn dual control on, or with a second admin off', DualControlView)
  async set(@Caller() caller: Principal, @Body() { enabled }: DualControlBody) {
    await this.setting.set(caller.email, enabled);
    return this.get(caller);
  }
}
