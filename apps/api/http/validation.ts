import {
  type ArgumentMetadata,
  type ExecutionContext,
  type ValidationError,
  ValidationPipe,
} from '@nestjs/common';
import { ROUTE_ARGS_METADATA } from '@nestjs/common/constants.js';
import { RouteParamtypes } from '@nestjs/common/enums/route-paramtypes.enum.js';
import type { Request } from 'express';
import { LRUCache } from 'lru-cache';
import { MAX_LISTED_FAULTS } from '#formats';
import { entryOf, type Fault, FaultsError, plural } from '#values';

const REMEMBERED_PER_CLASS = 2000;

/**
 * Checking a path costs more than sending a cached file, and subscribers ask for the same few. So this
 * remembers the paths and empty queries that have passed. No check of them reads the clock or a table.
 */
class RememberingPipe extends ValidationPipe {
  private readonly passed = new Map<object, LRUCache<string, object>>();

  override async transform(value: unknown, metadata: ArgumentMetadata): Promise<unknown> {
    const { type, metatype, data } = metadata;
    const isRemembered = type === 'param' || (type === 'query' && isEmpty(value));
    if (!isRemembered || !metatype || data) return super.transform(value, metadata);
    const known = entryOf(
      this.passed,
      metatype,
      () => new LRUCache<string, object>({ max: REMEMBERED_PER_CLASS }),
    );
    const key = JSON.stringify(value);
    const checked = known.get(key) ?? ((await super.transform(value, metadata)) as object);
    known.set(key, checked);
    return Object.assign(new metatype() as object, checked);
  }
}

const isEmpty = (value: unknown) => Object.keys(value ?? {}).length === 0;

/** Checks paths, queries and bodies against their classes, and reports every fault at once. */
export function validationPipe(): ValidationPipe {
  return new RememberingPipe({
    transform: true,
    whitelist: true,
    forbidNonWhitelisted: true,
    exceptionFactory: (errors) => refusalOf(errors.flatMap((error) => faultsOf(error, []))),
  });
}

/**
 * The pipe sees only what a handler asks for. A change must not ignore the rest, or `dryRun` in the
 * wrong place would store what was meant as a trial.
 */
export function refuseUnreadOptions(context: ExecutionContext, request: Request): void {
  const unread = (part: RouteParamtypes, given: object | undefined, cause: string) =>
    handlerReads(context, part) ? [] : Object.keys(given ?? {}).map((place) => ({ place, cause }));
  const body = request.body as object | undefined;
  const faults = [
    ...unread(RouteParamtypes.QUERY, request.query, 'is in the query, and this route takes none'),
    ...unread(RouteParamtypes.BODY, body, 'is in the body, and this route takes none'),
  ];
  if (faults.length > 0) throw refusalOf(faults);
}

/** Nest lists a handler's parameters under the keys `TYPE:POSITION`. */
function handlerReads(context: ExecutionContext, part: RouteParamtypes): boolean {
  const { name } = context.getHandler();
  const parameters: unknown = Reflect.getMetadata(ROUTE_ARGS_METADATA, context.getClass(), name);
  return Object.keys(parameters ?? {}).some((key) => key.startsWith(`${part}:`));
}

function refusalOf(faults: readonly Fault[]): FaultsError {
  const summary = `The request has ${plural(faults.length, 'fault')}:`;
  return new FaultsError(summary, faults.slice(0, MAX_LISTED_FAULTS), faults.length);
}

function faultsOf(error: ValidationError, parents: readonly string[]): Fault[] {
  const path = [...parents, error.property];
  const { whitelistValidation, ...constraints } = error.constraints ?? {};
  const cause = whitelistValidation ? 'is not a known property' : Object.values(constraints)[0];
  if (cause) return [{ place: path.join('.'), cause }];
  return (error.children ?? []).flatMap((child) => faultsOf(child, path));
}
