import { type ValidationError, ValidationPipe } from '@nestjs/common';
import { MAX_LISTED_FAULTS } from '#formats';
import { type Fault, FaultsError, plural } from '#values';

/** Checks paths, queries and bodies against their classes, and reports every fault at once. */
export function validationPipe(): ValidationPipe {
  return new ValidationPipe({
    transform: true,
    whitelist: true,
    forbidNonWhitelisted: true,
    exceptionFactory: (errors) => {
      const faults = errors.flatMap((error) => faultsOf(error, []));
      const summary = `The request has ${plural(faults.length, 'fault')}:`;
      return new FaultsError(summary, faults.slice(0, MAX_LISTED_FAULTS), faults.length);
    },
  });
}

function faultsOf(error: ValidationError, parents: readonly string[]): Fault[] {
  const path = [...parents, error.property];
  const { whitelistValidation, ...constraints } = error.constraints ?? {};
  const cause = whitelistValidation ? 'is not a known property' : Object.values(constraints)[0];
  if (cause) return [{ place: path.join('.'), cause }];
  return (error.children ?? []).flatMap((child) => faultsOf(child, path));
}
