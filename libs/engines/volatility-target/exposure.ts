import { type CalendarDate, Decimal, ONE, ZERO } from '#values';
import { priceSignal } from '../signals/price-signals.js';
import type { Ewma } from '../statistics/ewma.js';
import { cappedExposure } from '../statistics/series.js';
import type { Parameters, Today } from './parameters.js';
import { factorOn, underlyingVolatility } from './volatility.js';

/** The exposures that today's trades aim at, as of its determination day, and every step to them. */
export function determine(day: Today, ewma: Ewma | undefined, previousExposure?: Decimal) {
  const { parameters } = day;
  const signalDate = day.ago(parameters.determinationLag + parameters.direction.lag);
  const volatility = underlyingVolatility(day, ewma);
  const { direction, signals } = exposureDirection(day, signalDate);
  const riskFactorScalar = factorOn(day, parameters.exposure.riskFactorScalar, signalDate);
  const standard = standardExposure(parameters, volatility.value, direction);
  const preliminary = preliminaryExposure(standard, riskFactorScalar);
  const target = targetExposure(parameters, preliminary);
  const actual = actualExposure(parameters, target, previousExposure);
  return {
    determinationDate: day.ago(parameters.determinationLag),
    volatility,
    signals,
    direction,
    riskFactorScalar,
    preliminaryExposure: preliminary,
    targetExposure: target,
    previousExposure,
    actualExposure: actual,
    cashExposure: cashExposure(parameters, actual),
  };
}

/** Equations 8 to 11. */
function cashExposure({ cash }: Parameters, actual: Decimal): Decimal {
  switch (cash.type) {
    case 'none':
      return ZERO;
    case 'full':
      return ONE;
    case 'financed':
      return actual.neg();
    case 'residual':
      return ONE.minus(actual);
  }
}

/** Equations 12 to 14. The first day takes its target. */
function actualExposure({ exposure }: Parameters, target: Decimal, previous?: Decimal): Decimal {
  if (!previous) return target;
  const { absolute, relative } = exposure.threshold ?? {};
  const threshold = absolute ?? relative?.times(previous.abs()) ?? ZERO;
  return target.minus(previous).abs().gte(threshold) ? target : previous;
}

/** Equation 15. */
function standardExposure({ target, exposure }: Parameters, volatility: Decimal, sign: number) {
  return Decimal.max(cappedExposure(target, volatility, exposure.max), exposure.min).times(sign);
}

/** Equation 16, which comes to holding the size within the maximum. */
function targetExposure({ exposure }: Parameters, preliminary: Decimal): Decimal {
  return preliminary.clamp(exposure.max.neg(), exposure.max);
}

/** Equation 17. A scalar of 1 leaves equation 15 as it is. */
function preliminaryExposure(standard: Decimal, riskFactorScalar: Decimal): Decimal {
  return standard.plus(standard.abs().times(riskFactorScalar.minus(1)));
}

/** Equation 19. With no signals and the default sign it is equation 18. */
function exposureDirection(day: Today, date: CalendarDate) {
  const { underlying, direction } = day.parameters;
  const signals = direction.signals.map((signal) => priceSignal(day, underlying, signal, date));
  return {
    signals,
    direction: signals.every(({ isOn }) => isOn) ? direction.sign : -direction.sign,
  };
}
