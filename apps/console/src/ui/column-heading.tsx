import { VisuallyHidden } from '@mantine/core';
import { ArrowDown, ArrowUp, ChevronsUpDown } from 'lucide-react';
import type { Sort } from './sorting.js';

const ICONS = { asc: ArrowUp, desc: ArrowDown, none: ChevronsUpDown };

interface Props {
  title: string;
  order: Sort['order'] | undefined;
  /** Absent for a column that does not sort. */
  onSort: (() => void) | undefined;
}

export function ColumnHeading({ title, order, onSort }: Props) {
  if (!title) return <VisuallyHidden>Actions</VisuallyHidden>;
  if (!onSort) return title;
  const Icon = ICONS[order ?? 'none'];
  return (
    <button type="button" className="sort" onClick={onSort}>
      {title}
      <Icon size={11} aria-hidden />
    </button>
  );
}
