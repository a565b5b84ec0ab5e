import { Button, Group, Stack } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode, SubmitEvent } from 'react';
import { ApiError, AwaitsSignOff } from '../api/client.js';
import { useChange } from '../api/queries.js';
import { FormFaults } from './fields.js';
import { FormValues } from './form-values.js';
import { ErrorNotice } from './notices.js';

export type { FormValues };

export interface FormProps {
  /** The button's label. */
  submit: string;
  action: (values: FormValues) => Promise<unknown>;
  /** Shows what the action would do. With it, nothing is submitted that has not been seen. */
  preview?: (values: FormValues) => Promise<ReactNode>;
  /** Anything else that the preview depends on, where no field reports its change. */
  previewOf?: string;
  /** Said once the action has succeeded. */
  done?: string;
  danger?: boolean;
  onCancel?: () => void;
  children?: ReactNode;
}

/** A form that keeps what was typed when the API refuses it, and shows why. */
export function Form({
  submit,
  action,
  preview,
  previewOf,
  done,
  danger,
  onCancel,
  children,
}: FormProps) {
  const change = useChange(action, done);
  const trial = useMutation({
    mutationFn: async (values: FormValues) => ({ of: previewOf, shown: await preview?.(values) }),
  });
  const isTrial = preview !== undefined && !(trial.isSuccess && trial.data.of === previewOf);
  const step = isTrial ? trial : change;
  const isSent = change.error instanceof AwaitsSignOff;

  function onSubmit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    if (!step.isPending) step.mutate(new FormValues(new FormData(event.currentTarget)));
  }

  function onChange(event: { target: EventTarget }) {
    // Words for the record change no figure, so the preview still holds.
    if (!(event.target as Element).hasAttribute('data-prose')) trial.reset();
    if (change.isError) change.reset();
  }

  return (
    <form onSubmit={onSubmit} onChange={onChange}>
      <Stack gap="sm">
        <FormFaults value={step.error instanceof ApiError ? step.error.faults : []}>
          {children}
        </FormFaults>
        {!isTrial && trial.data?.shown}
        <ErrorNotice error={step.error} />
        <Group justify="flex-end" gap="xs" mt={4}>
          {onCancel && (
            <Button variant="default" onClick={onCancel}>
              {isSent ? 'Close' : 'Cancel'}
            </Button>
          )}
          <Button
            type="submit"
            color={danger && !isTrial ? 'red' : undefined}
            loading={step.isPending}
            disabled={isSent}
          >
            {isTrial ? 'Preview the effect' : submit}
          </Button>
        </Group>
      </Stack>
    </form>
  );
}
