import { Body, Controller, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { type Principal, Users } from '#access';
import { Allow, Caller, PageQuery, Returns, UuidPath } from '../http/index.js';
import { NewUserBody, UserChangeBody, UserPage, UserView } from './access.dto.js';

@Controller('v1/users')
export class UsersController {
  constructor(private readonly users: Users) {}

  @Get()
  @Allow('admin', 'auditor')
  @Returns('List users', UserPage)
  list(@Query() page: PageQuery) {
    return this.users.list(page);
  }

  @Post()
  @Allow('admin')
  @Returns('Add a user', UserView, { status: 201 })
  create(@Caller() caller: Principal, @Body() user: NewUserBody) {
    return this.users.create(caller.email, user);
  }

  @Patch(':id')
  @Allow('admin')
  @Returns("Change a user's name, roles, entitlements or password, or disable them", UserView)
  change(@Caller() caller: Principal, @Param() { id }: UuidPath, @Body() change: UserChangeBody) {
    return this.users.change(caller.email, id, change);
  }
}
