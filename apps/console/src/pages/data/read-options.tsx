import { Checkbox, SimpleGrid } from '@mantine/core';
import type { paths } from '../../api/client.js';
import { ChoiceField, Field, FormDialog, type FormValues } from '../../ui/index.js';

export type ReadOptions = Omit<
  paths['/v1/imports']['post']['parameters']['query'],
  'name' | 'dryRun' | 'reason' | 'mapping'
>;

const DETECT = { value: '', label: 'Work it out' };
export const DATE_ORDER_CHOICES = [
  DETECT,
  { value: 'dmy', label: 'Day first' },
  { value: 'mdy', label: 'Month first' },
  { value: 'ymd', label: 'Year first' },
];
export const DECIMAL_MARK_CHOICES = [
  DETECT,
  { value: '.', label: 'Point' },
  { value: ',', label: 'Comma' },
];

function optionsOf(values: FormValues): ReadOptions {
  const names = [
    'dateOrder',
    'decimalMark',
    'symbol',
    'sheet',
    'index',
    'date',
    'encoding',
    'time',
  ];
  return {
    ...Object.fromEntries(names.map((name) => [name, values.optional(name)])),
    rescale: values.has('rescale'),
  };
}

/** Settles what a file leaves open. */
export function ReadOptionsDialog({
  options,
  onChange,
}: {
  options: ReadOptions;
  onChange: (options: ReadOptions) => void;
}) {
  const field = (name: Exclude<keyof ReadOptions, 'rescale'>) => ({
    name,
    optional: true,
    defaultValue: options[name],
  });
  return (
    <FormDialog
      button="Reading options"
      title="How to read the file"
      submit="Read again"
      size="lg"
      action={(values) => Promise.resolve({ ...options, ...optionsOf(values) }).then(onChange)}
    >
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        <ChoiceField {...field('dateOrder')} label="Dates" data={DATE_ORDER_CHOICES} />
        <ChoiceField {...field('decimalMark')} label="Decimal mark" data={DECIMAL_MARK_CHOICES} />
        <Field {...field('symbol')} label="Symbol of a single series" />
        <Field {...field('sheet')} label="Sheet of a workbook" />
        <Field {...field('index')} label="Index of a rebalance" />
        <Field {...field('date')} label="Date of a rebalance" type="date" />
        <Field {...field('encoding')} label="Encoding" placeholder="windows-1252" />
        <Field
          {...field('time')}
          label="Time of an option chain"
          placeholder="2024-06-28T15:45:00-04:00"
        />
      </SimpleGrid>
      <Checkbox
        name="rescale"
        defaultChecked={options.rescale}
        label="Leave out cash lines, and scale the weights to 100%"
      />
    </FormDialog>
  );
}
