import { Injectable, type Type } from '@nestjs/common';
import { PARAMTYPES_METADATA, ROUTE_ARGS_METADATA } from '@nestjs/common/constants.js';
import { RouteParamtypes } from '@nestjs/common/enums/route-paramtypes.enum.js';
import { DiscoveryService } from '@nestjs/core';
import { Users } from '#access';
import { ConflictError, Database } from '#platform';
import { Decisions, DualControl } from '#sign-offs';
import { type JsonObject, required } from '#values';
import { signOffRuleOf } from '../http/index.js';
import { operationOf } from '../http/openapi.js';
import { validationPipe } from '../http/validation.js';

export const REQUEST_KIND = 'request';

/** A request as it came, which can be made again. */
export type StoredRequest = {
  /** Its id in the OpenAPI document. */
  readonly operation: string;
  readonly method: string;
  readonly path: string;
  readonly param: JsonObject;
  readonly query: JsonObject;
  readonly body: JsonObject;
};

type Handler = (...args: unknown[]) => unknown;

const PARTS: Readonly<Record<string, 'param' | 'query' | 'body' | undefined>> = {
  [RouteParamtypes.PARAM]: 'param',
  [RouteParamtypes.QUERY]: 'query',
  [RouteParamtypes.BODY]: 'body',
};

/** Makes an approved request again, through its own route's handler and as its maker. */
@Injectable()
export class StoredRequests {
  constructor(
    private readonly discovery: DiscoveryService,
    private readonly database: Database,
    private readonly users: Users,
    private readonly dualControl: DualControl,
    decisions: Decisions,
  ) {
    decisions.perform(REQUEST_KIND, (terms, { maker }) => this.make(terms as StoredRequest, maker));
  }

  /** Applies a route's rule to the change that its handler is about to make. */
  async applyRule(handler: object): Promise<void> {
    const rule = signOffRuleOf(handler);
    if (rule?.needs !== 'always') return;
    const { summary } = Reflect.getMetadata('swagger/apiOperation', handler) as { summary: string };
    await this.dualControl.requireAlways({ role: rule.role, summary: firstClauseOf(summary) });
  }

  private async make(request: StoredRequest, maker: string): Promise<unknown> {
    const { controller, method, handler } = this.find(request.operation);
    const caller = required(await this.users.withEmail(this.database, maker), 'the maker');
    const types = Reflect.getMetadata(PARAMTYPES_METADATA, controller, method) as Type[];
    // Nest lists a handler's parameters under the keys `TYPE:POSITION`.
    const listed = Reflect.getMetadata(
      ROUTE_ARGS_METADATA,
      controller.constructor,
      method,
    ) as object;
    const args: unknown[] = [];
    for (const key of Object.keys(listed)) {
      const [kind = '', position] = key.split(':');
      const type = PARTS[kind];
      const metatype = types[Number(position)];
      args[Number(position)] = type
        ? await validationPipe().transform(request[type], { type, metatype })
        : caller;
    }
    await this.applyRule(handler);
    return handler.apply(controller, args);
  }

  private find(operation: string) {
    const method = operation.slice(operation.indexOf('_') + 1);
    for (const { instance } of this.discovery.getControllers()) {
      const controller = instance as Record<string, Handler | undefined>;
      const handler = controller[method];
      if (handler && operationOf(controller.constructor.name, method) === operation) {
        return { controller, method, handler };
      }
    }
    throw new ConflictError('its route is not in this release. Reject it, and ask again.');
  }
}

/** A route's summary may go on to say what its answer holds. */
const firstClauseOf = (summary: string) => summary.replace(/(\. |, which ).*/, '');
