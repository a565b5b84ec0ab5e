import { Body, Controller, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { type Principal, type User, Users } from '#access';
import { DualControl } from '#sign-offs';
import { required } from '#values';
import { Allow, Caller, NeedsSignOff, PageQuery, Returns, UuidPath } from '../http/index.js';
import { NewUserBody, UserChangeBody, UserPage, UserView } from './access.dto.js';
import { UserReader } from './user-reader.js';

const OWN_PASSWORD_ONLY = "an admin cannot set another person's password. Send them a link.";

@Controller('v1/users')
export class UsersController {
  constructor(
    private readonly users: Users,
    private readonly reader: UserReader,
    private readonly dualControl: DualControl,
  ) {}

  @Get()
  @Allow('admin', 'auditor')
  @Returns('List users', UserPage)
  async list(@Query() page: PageQuery) {
    const { items, next } = await this.users.list(page);
    return { items: await this.reader.describe(items), next };
  }

  @Post()
  @Allow('admin')
  @NeedsSignOff('admin')
  @Returns('Add a user', UserView, { status: 201 })
  async create(@Caller() caller: Principal, @Body() user: NewUserBody) {
    if (user.password !== undefined) await this.dualControl.forbid(OWN_PASSWORD_ONLY);
    return this.described(await this.users.create(caller.email, user));
  }

  @Patch(':id')
  @Allow('admin')
  @NeedsSignOff('admin')
  @Returns("Change a user's name, roles, entitlements or password, or disable them", UserView)
  async change(
    @Caller() caller: Principal,
    @Param() { id }: UuidPath,
    @Body() change: UserChangeBody,
  ) {
    if (change.password !== undefined && id.toLowerCase() !== caller.id) {
      await this.dualControl.forbid(OWN_PASSWORD_ONLY);
    }
    return this.described(await this.users.change(caller.email, id, change));
  }

  private async described(user: User) {
    return required((await this.reader.describe([user]))[0], 'the user');
  }
}
