import { Button, type ButtonProps, Modal } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useChange } from '../api/queries.js';
import { Form, type FormProps } from './form.js';
import { ErrorNotice } from './notices.js';

const LOOKS = {
  primary: {},
  secondary: { variant: 'default' },
  small: { size: 'xs' },
  quiet: { variant: 'default', size: 'xs' },
  row: { variant: 'default', size: 'compact-xs' },
} satisfies Record<string, ButtonProps>;

export type Look = keyof typeof LOOKS;

interface Opener {
  button: string;
  title: string;
  look?: Look;
  size?: string;
  onOpen?: () => void;
}

/** A button, and the dialog that it opens. */
export function Dialog({
  button,
  title,
  look = 'quiet',
  size,
  onOpen,
  children,
}: Opener & { children: (close: () => void) => ReactNode }) {
  const [isOpen, { open, close }] = useDisclosure();
  return (
    <>
      <Button
        {...LOOKS[look]}
        onClick={() => {
          onOpen?.();
          open();
        }}
      >
        {button}
      </Button>
      <Modal opened={isOpen} onClose={close} title={title} size={size} closeOnClickOutside={false}>
        {children(close)}
      </Modal>
    </>
  );
}

export type FormDialogProps = Opener & Omit<FormProps, 'submit'> & { submit?: string };

export function FormDialog({
  button,
  title,
  look,
  size,
  onOpen,
  action,
  submit = button,
  ...form
}: FormDialogProps) {
  return (
    <Dialog {...{ button, title, look, size, onOpen }}>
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

/** For a change that needs no second thought. */
export function ActionButton({
  action,
  done,
  look = 'quiet',
  children,
}: {
  action: () => Promise<unknown>;
  done: string;
  look?: Look;
  children: string;
}) {
  const change = useChange(action, done);
  return (
    <>
      <Button {...LOOKS[look]} loading={change.isPending} onClick={() => change.mutate()}>
        {children}
      </Button>
      <Modal opened={change.isError} onClose={change.reset} title={children}>
        <ErrorNotice error={change.error} />
      </Modal>
    </>
  );
}
