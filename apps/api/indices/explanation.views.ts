import { z } from 'zod';
import { CALCULATION_KINDS } from '#calculation';
import { anyMapping, dateText, decimalText, instantText, view } from '../http/index.js';
import { actionTerms } from '../market-data/actions.dto.js';
import { attributeTerms } from '../market-data/attributes.dto.js';
import { fileMembers } from '../market-data/rebalance-files.dto.js';
import {
  DivisorChangeView,
  HoldingChangeView,
  HoldingView,
  ProFormaView,
} from './holdings.views.js';
import { LevelView } from './indices.views.js';

const value = { date: dateText, observedOn: dateText, value: decimalText };

/** The id of one of `batches`. */
const batch = z.int().optional();

const InputsView = view('ExplainedInputs', {
  series: z.array(
    z.object({
      symbol: z.string(),
      field: z.string(),
      values: z.array(
        z.object({ ...value, symbol: z.string(), isExpertPrice: z.boolean().optional(), batch }),
      ),
    }),
  ),
  indices: z.array(
    z.object({
      index: z.string(),
      values: z.array(z.object({ ...value, version: z.int().optional() })),
    }),
  ),
  actions: z.array(
    z.object({
      symbol: z.string(),
      exDate: dateText,
      type: z.string(),
      ...actionTerms,
      batch,
    }),
  ),
  rebalanceFiles: z.array(
    z.object({
      index: z.string(),
      date: dateText,
      members: fileMembers,
      batch,
    }),
  ),
  rulings: z.array(anyMapping),
  intraday: z.array(
    z.object({
      kind: z.enum(['ticks', 'optionQuotes']),
      symbol: z.string(),
      count: z.int(),
      from: instantText,
      to: instantText,
      batch,
    }),
  ),
  attributes: z.array(z.object({ ...attributeTerms, batch })).optional(),
  batches: z.array(
    z.object({
      id: z.int(),
      kind: z.string(),
      name: z.string(),
      actor: z.string(),
      reason: z.string().nullish(),
      recordedAt: instantText,
      sha256: z.string().nullish(),
    }),
  ),
});

export const ExplanationView = view('Explanation', {
  ...LevelView.shape,
  unroundedLevel: decimalText,
  terms: anyMapping,
  holdings: z.array(HoldingView),
  divisor: decimalText.optional(),
  proForma: ProFormaView.optional(),
  changes: z.array(z.union([HoldingChangeView, DivisorChangeView])),
  warnings: z.array(z.string()),
  calculation: z.object({
    id: z.int(),
    kind: z.enum(CALCULATION_KINDS),
    engine: z.string(),
    engineVersion: z.int(),
    definitionVersion: z.int(),
    batch: z.int(),
    actor: z.string(),
  }),
  /** The version of the day before whose state this day took over. */
  continuesFrom: z
    .object({
      date: dateText,
      version: z.int(),
      level: decimalText,
      state: z.unknown(),
      /** Set if `state` is a corrected one, which took the place of that version's own. */
      chainLink: z.string().optional(),
    })
    .nullable(),
  inputs: InputsView,
  versions: z.array(LevelView),
});
