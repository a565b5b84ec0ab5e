import { Divider } from '@mantine/core';
import { type DataChange, dataOf } from '../../api/client.js';
import {
  FormDialog,
  type FormDialogProps,
  type FormValues,
  LongField,
  OnlyFor,
} from '../../ui/index.js';
import { ChangeCounts, ChangeDetails } from './change-summary.js';

interface Props extends Omit<FormDialogProps, 'action' | 'preview'> {
  send: (
    entry: { dryRun: boolean; reason: string },
    values: FormValues,
  ) => Promise<{ data?: DataChange }>;
}

/** An operator's change to market data: it has a reason, and is tried before it is stored. */
export function EntryDialog({ send, children, ...dialog }: Props) {
  const attempt = (dryRun: boolean, values: FormValues) =>
    dataOf(send({ dryRun, reason: values.text('reason') }, values));
  async function preview(values: FormValues) {
    const change = await attempt(true, values);
    return (
      <>
        <Divider />
        <ChangeCounts change={change} />
        <ChangeDetails change={change} />
      </>
    );
  }
  return (
    <OnlyFor roles={['operator']}>
      <FormDialog
        size="lg"
        done="The change is recorded."
        {...dialog}
        preview={preview}
        action={(values) => attempt(false, values)}
      >
        {children}
        <LongField
          name="reason"
          label="Reason"
          description="Kept in the audit log."
          rows={2}
          data-prose
        />
      </FormDialog>
    </OnlyFor>
  );
}
