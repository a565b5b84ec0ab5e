import { applyDecorators, SetMetadata } from '@nestjs/common';
import { ApiExtension, ApiResponse } from '@nestjs/swagger';
import { z } from 'zod';
import type { SigningRole } from '#sign-offs';
import { componentOf, view } from './responses.js';

// Every route that writes says with one of these what dual control asks of it. While dual control is on,
// a route that has not said is refused.

export type SignOffRule =
  | { readonly needs: 'always'; readonly role: SigningRole }
  | { readonly needs: 'by-effect' | 'never' };

const RULE = Symbol('sign-off rule');

view('SignOffOpened', { signOff: z.int() });

/**
 * Whatever the route changes needs a second person of this role. It must take only `@Caller`, `@Param`,
 * `@Query` and `@Body`, and write in one transaction, with an audit entry.
 */
export function NeedsSignOff(role: SigningRole): MethodDecorator {
  return declared({ needs: 'always', role });
}

/** The service behind the route decides, with `DualControl.require`, by what the change would do. */
export function MayNeedSignOff(): MethodDecorator {
  return declared({ needs: 'by-effect' });
}

/** One person is enough, for the reason given. */
export function NoSignOff(reason: string): MethodDecorator {
  return applyDecorators(
    SetMetadata(RULE, { needs: 'never' }),
    ApiExtension('x-sign-off', { needs: 'never', reason }),
  );
}

export function signOffRuleOf(handler: object): SignOffRule | undefined {
  return Reflect.getMetadata(RULE, handler) as SignOffRule | undefined;
}

function declared(rule: SignOffRule): MethodDecorator {
  return applyDecorators(
    SetMetadata(RULE, rule),
    ApiExtension('x-sign-off', rule),
    ApiResponse({
      status: 202,
      description: 'Under dual control: nothing has changed, and a second person must sign off',
      content: { 'application/json': { schema: { $ref: componentOf('SignOffOpened') } } },
    }),
  );
}
