import type { Server } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { Controller, Get, type OnModuleDestroy, Query, Res } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { Request, Response } from 'express';
import { type Principal, ROLES } from '#access';
import { INDICATION_INTERVAL_MS, type IndicativeLevel, IndicativeLevels } from '#intraday';
import { NotFoundError, RateLimitError } from '#platform';
import { Allow, Caller, Guard, Sends } from '../http/index.js';
import { EventStream } from './event-stream.js';
import { StreamQuery } from './intraday.dto.js';

/** In one API process. */
export const MAX_STREAMS = 500;
export const MAX_STREAMS_PER_USER = 20;

const RETRY_AFTER_SECONDS = 10;

type Ending = 'shutdown' | 'credential-ended' | 'entitlement-ended';

@Controller('v1/intraday')
export class StreamController implements OnModuleDestroy {
  private readonly open = new Map<Response, { user: string; ended: Promise<void> }>();
  private isClosing = false;

  constructor(
    private readonly levels: IndicativeLevels,
    private readonly guard: Guard,
    private readonly host: HttpAdapterHost,
  ) {}

  @Get('stream')
  @Allow(...ROLES)
  @Sends(
    'Indicative levels as they change, at most one a second for each index',
    'text/event-stream',
  )
  async stream(
    @Caller() caller: Principal,
    @Query() query: StreamQuery,
    @Res() response: Response,
  ) {
    this.checkRoom(caller);
    const ended = this.follow(caller, [...new Set(query.index)], response);
    this.open.set(response, { user: caller.id, ended });
    await ended.finally(() => this.open.delete(response));
  }

  async onModuleDestroy(): Promise<void> {
    this.isClosing = true;
    await Promise.allSettled([...this.open.values()].map(({ ended }) => ended));
  }

  private checkRoom({ id }: Principal): void {
    const own = [...this.open.values()].filter(({ user }) => user === id);
    if (own.length < MAX_STREAMS_PER_USER && this.open.size < MAX_STREAMS) return;
    const limits = `${MAX_STREAMS_PER_USER} for a user and ${MAX_STREAMS} in all`;
    throw new RateLimitError(`open streams are limited to ${limits}`, RETRY_AFTER_SECONDS);
  }

  /** The first reading comes before the headers, so that an unknown index is an ordinary 404. */
  private async follow(caller: Principal, ids: readonly string[], response: Response) {
    let next: IndicativeLevel[] | Ending = await this.read(caller, ids);
    const stream = new EventStream(response);
    while (typeof next !== 'string') {
      if (!stream.isOpen) return;
      for (const { at, ...level } of next) stream.update('level', level.index, level, { at });
      stream.keepAlive();
      await sleep(INDICATION_INTERVAL_MS);
      next = await this.readAgain(response.req, ids);
    }
    stream.end(next);
  }

  private async readAgain(
    request: Request,
    ids: readonly string[],
  ): Promise<IndicativeLevel[] | Ending> {
    // A server stops listening first, and then waits for its requests to end.
    const { listening } = this.host.httpAdapter.getHttpServer() as Server;
    if (this.isClosing || !listening) return 'shutdown';
    const caller = await this.guard.authenticate(request);
    if (!caller) return 'credential-ended';
    try {
      return await this.read(caller, ids);
    } catch (error) {
      if (error instanceof NotFoundError) return 'entitlement-ended';
      throw error;
    }
  }

  private async read(caller: Principal, ids: readonly string[]) {
    const levels = [];
    for (const id of ids) levels.push(await this.levels.latest(caller, id));
    return levels;
  }
}
