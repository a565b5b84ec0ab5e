import { Injectable } from '@nestjs/common';
import type { Principal } from '#access';
import { documentWithoutVariants } from '#engines';
import { backTestedThrough, Indices } from '#indices';
import { toText } from '#values';
import { Documents } from './documents.js';

/** An index's specification, as its subscribers read it. */
@Injectable()
export class Methodologies {
  constructor(
    private readonly indices: Indices,
    private readonly documents: Documents,
  ) {}

  /** The family is left out of the definition, since the caller may not be entitled to all of it. */
  async of(caller: Principal, id: string) {
    const index = await this.indices.visible(caller, id);
    const { definition } = index;
    const { base, corrections, publication, governance } = definition;
    const { variantOf: _variantOf, ...written } = documentWithoutVariants(definition);
    return {
      index: id,
      name: definition.name,
      description: definition.description,
      tickers: definition.tickers,
      engine: definition.engine.name,
      currency: definition.currency,
      calendar: definition.calendar,
      decimals: definition.decimals,
      base: { date: base.date, value: toText(base.value) },
      backTestedThrough: backTestedThrough(index),
      finalDay: index.finalDay,
      corrections: {
        thresholdBps: toText(corrections.thresholdBps),
        windowDays: corrections.windowDays ?? null,
      },
      publication: { cutOff: publication.cutOff, carryAtCutOff: publication.carryAtCutOff },
      governance,
      definitionVersion: index.definitionVersion,
      definition: written,
      documents: await this.documents.list(caller, id),
    };
  }
}
