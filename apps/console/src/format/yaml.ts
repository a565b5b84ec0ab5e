import { stringify } from 'yaml';

/** A stored definition holds its numbers as text. This schema writes them without quotes. */
export const yamlOf = (definition: unknown) =>
  stringify(definition, { schema: 'failsafe', customTags: ['null'], lineWidth: 0 });
