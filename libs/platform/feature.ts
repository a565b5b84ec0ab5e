import { applyDecorators, Global, Module, type Type } from '@nestjs/common';

/**
 * Declares a feature's module. Its services can be injected anywhere: which feature may use which is
 * settled once, by the lint rule on imports.
 */
export function Feature(...services: Type[]): ClassDecorator {
  return applyDecorators(Global(), Module({ providers: services, exports: services }));
}
