import { NativeSelect, SegmentedControl, TextInput } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { Search } from 'lucide-react';
import { useState } from 'react';
import { useNavigate, useParams, useSearchParams } from 'react-router';

const TYPING_MS = 200;

/** A setting that lives in the address, so that the view can be shared. */
export function useFilter(name: string, fallback = ''): [string, (value: string) => void] {
  const [params] = useSearchParams();
  const navigate = useNavigate();
  function set(value: string) {
    const next = new URLSearchParams(location.search);
    if (value === fallback) next.delete(name);
    else next.set(name, value);
    void navigate({ search: next.toString() }, { replace: true, preventScrollReset: true });
  }
  return [params.get(name) ?? fallback, set];
}

/** A filter as a query takes it: absent when empty. */
export function useFilterValue(name: string): string | undefined {
  const [value] = useFilter(name);
  return value === '' ? undefined : value;
}

export function usePathPart(name: string): string {
  return useParams()[name] ?? '';
}

/** The field follows the keys at once, and the address a moment later. */
function useTyped(name: string) {
  const [value, set] = useFilter(name);
  const [typed, setTyped] = useState({ over: value, text: value });
  if (typed.over !== value) setTyped({ over: value, text: value });
  const send = useDebouncedCallback(set, TYPING_MS);
  return {
    value: typed.text,
    onChange({ currentTarget }: { currentTarget: HTMLInputElement }) {
      setTyped({ over: value, text: currentTarget.value });
      if (currentTarget.validity.valid) send(currentTarget.value);
    },
  };
}

interface Props {
  name: string;
  label: string;
}

export function TextFilter({ name, label }: Props) {
  return (
    <TextInput
      type="search"
      size="xs"
      aria-label={label}
      placeholder={label}
      leftSection={<Search size={14} />}
      {...useTyped(name)}
    />
  );
}

export function DateFilter({ name, label }: Props) {
  // A year that is still being typed is out of range, and so is not sent.
  return (
    <TextInput
      type="date"
      size="xs"
      min="1900-01-01"
      max="2200-12-31"
      label={label}
      {...useTyped(name)}
      styles={{ root: { display: 'flex', alignItems: 'center', gap: 6 } }}
    />
  );
}

interface ChoiceProps extends Props {
  /** Labels by value. */
  choices: Record<string, string>;
  fallback?: string;
}

const dataOf = (choices: Record<string, string>) =>
  Object.entries(choices).map(([value, label]) => ({ value, label }));

export function SegmentFilter({ name, label, choices, fallback }: ChoiceProps) {
  const [value, set] = useFilter(name, fallback);
  return (
    <SegmentedControl
      size="xs"
      aria-label={label}
      data={dataOf(choices)}
      value={value}
      onChange={set}
    />
  );
}

export function SelectFilter({ name, label, choices, fallback }: ChoiceProps) {
  const [value, set] = useFilter(name, fallback);
  return (
    <NativeSelect
      size="xs"
      aria-label={label}
      data={dataOf(choices)}
      value={value}
      onChange={(event) => set(event.currentTarget.value)}
    />
  );
}
