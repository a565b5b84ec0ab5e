import { Button, type ButtonProps, Group, Modal, Stack } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { ApiError } from '../api/client.js';
import { useChange } from '../api/queries.js';
import { FormFaults } from './fields.js';
import { FormValues } from './form-values.js';
import { ErrorNotice } from './notices.js';

export type { FormValues };

interface FormProps {
  /** The button's label. */
  submit: string;
  action: (values: FormValues) => Promise<unknown>;
  /** Said once the action has succeeded. */
  done?: string;
  danger?: boolean;
  children?: ReactNode;
}

/** A form that keeps what was typed when the API refuses it, and shows why. */
export function Form({
  submit,
  action,
  done,
  danger,
  onCancel,
  children,
}: FormProps & { onCancel?: () => void }) {
  const change = useChange(action, done);
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        // React would pass the event on through a dialog's portal to a form around it.
        event.stopPropagation();
        if (!change.isPending) change.mutate(new FormValues(new FormData(event.currentTarget)));
      }}
    >
      <Stack gap="sm">
        <FormFaults value={change.error instanceof ApiError ? change.error.faults : []}>
          {children}
        </FormFaults>
        <ErrorNotice error={change.error} />
        <Group justify="flex-end" gap="xs" mt={4}>
          {onCancel && (
            <Button variant="default" onClick={onCancel}>
              Cancel
            </Button>
          )}
          <Button type="submit" color={danger ? 'red' : undefined} loading={change.isPending}>
            {submit}
          </Button>
        </Group>
      </Stack>
    </form>
  );
}

const LOOKS = {
  primary: {},
  secondary: { variant: 'default' },
  small: { size: 'xs' },
  quiet: { variant: 'default', size: 'xs' },
  row: { variant: 'default', size: 'compact-xs' },
} satisfies Record<string, ButtonProps>;

interface DialogProps {
  button: string;
  title: string;
  look?: keyof typeof LOOKS;
  size?: string;
  children: (close: () => void) => ReactNode;
}

/** A button, and the dialog that it opens. */
export function Dialog({ button, title, look = 'quiet', size, children }: DialogProps) {
  const [isOpen, { open, close }] = useDisclosure();
  return (
    <>
      <Button {...LOOKS[look]} onClick={open}>
        {button}
      </Button>
      <Modal opened={isOpen} onClose={close} title={title} size={size} closeOnClickOutside={false}>
        {children(close)}
      </Modal>
    </>
  );
}

export function FormDialog({
  button,
  title,
  look,
  size,
  action,
  submit = button,
  ...form
}: Omit<DialogProps, 'children'> & Omit<FormProps, 'submit'> & { submit?: string }) {
  return (
    <Dialog {...{ button, title, look, size }}>
      {(close) => (
        <Form
          {...form}
          submit={submit}
          onCancel={close}
          action={(values) => action(values).then(close)}
        />
      )}
    </Dialog>
  );
}
