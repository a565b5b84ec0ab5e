import {
  Checkbox,
  Group,
  NativeSelect,
  type NativeSelectProps,
  Textarea,
  type TextareaProps,
  TextInput,
  type TextInputProps,
} from '@mantine/core';
import { createContext, use } from 'react';
import type { Fault } from '../api/client.js';
import { capitalised, wordsOf } from '../format/words.js';

export const FormFaults = createContext<readonly Fault[]>([]);

interface Named {
  name: string;
  label: string;
  optional?: boolean;
}

/** A field is required unless it says otherwise, and shows the fault that the API found in it. */
function useField<Rest>({ name, label, optional, ...rest }: Named & Rest) {
  const fault = use(FormFaults).find(({ place }) => place.split('.').includes(name));
  return {
    ...rest,
    name,
    label: optional ? `${label} (optional)` : label,
    required: !optional,
    withAsterisk: false,
    error: fault && capitalised(fault.cause),
  };
}

export function Field(props: Named & TextInputProps) {
  return <TextInput autoComplete="off" {...useField<TextInputProps>(props)} />;
}

export function LongField(props: Named & TextareaProps) {
  return <Textarea rows={3} resize="vertical" {...useField<TextareaProps>(props)} />;
}

export function ReasonField() {
  return <LongField name="reason" label="Reason" description="Kept in the audit log." />;
}

const optionsOf = (choices: readonly string[]) =>
  choices.map((value) => ({ value, label: wordsOf(value) }));

interface Choices {
  /** Values, which are shown as words. Mantine's `data` takes any other labels. */
  choices?: readonly string[];
  /** Labels the choice of none, and so allows it. */
  none?: string;
}

export function ChoiceField({ choices, none, ...props }: Named & NativeSelectProps & Choices) {
  const data = choices && [...(none ? [{ value: '', label: none }] : []), ...optionsOf(choices)];
  return (
    <NativeSelect
      data={data}
      {...useField<NativeSelectProps>(props)}
      {...(none && { required: false })}
    />
  );
}

export function BoxesField({
  name,
  label,
  choices,
  ticked,
}: Named & { choices: readonly string[]; ticked?: string[] }) {
  return (
    <Checkbox.Group label={label} defaultValue={ticked}>
      <Group mt={6} gap="sm">
        {choices.map((value) => (
          <Checkbox key={value} name={name} value={value} label={wordsOf(value)} />
        ))}
      </Group>
    </Checkbox.Group>
  );
}
