import {
  type CallHandler,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
} from '@nestjs/common';
import type { Request } from 'express';
import { from, lastValueFrom } from 'rxjs';
import { DualControl } from '#sign-offs';
import type { JsonObject } from '#values';
import { callerOf, isRead, readsOwnBody, signOffRuleOf } from '../http/index.js';
import { operationOf } from '../http/openapi.js';
import { REQUEST_KIND, type StoredRequest, StoredRequests } from './stored-requests.js';

/** Puts each request that writes through dual control, as its route has declared. */
@Injectable()
export class SignOffInterceptor implements NestInterceptor {
  constructor(
    private readonly dualControl: DualControl,
    private readonly requests: StoredRequests,
  ) {}

  intercept(context: ExecutionContext, next: CallHandler) {
    const request = context.switchToHttp().getRequest<Request>();
    return isRead(request) ? next.handle() : this.control(context, request, next);
  }

  private async control(context: ExecutionContext, request: Request, next: CallHandler) {
    const handler = context.getHandler();
    const rule = signOffRuleOf(handler);
    if (!rule) await this.dualControl.forbid('a route must say whether it needs a sign-off');
    // A file is not stored with its request: the service that reads it submits the change.
    const isSubmittedByService = rule?.needs === 'by-effect' && readsOwnBody(handler);
    if (!rule || rule.needs === 'never' || isSubmittedByService) return next.handle();

    const terms: StoredRequest = {
      operation: operationOf(context.getClass().name, handler.name),
      method: request.method,
      path: request.path,
      param: { ...request.params },
      query: { ...request.query },
      body: request.body as JsonObject,
    };
    const change = { maker: callerOf(request).email, kind: REQUEST_KIND, terms };
    const answer = this.dualControl.submit<unknown>(change, async () => {
      await this.requests.applyRule(handler);
      return lastValueFrom(next.handle());
    });
    return from(answer);
  }
}
