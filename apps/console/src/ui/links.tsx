import { Anchor, Button } from '@mantine/core';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { levelUrl, url } from '../format/urls.js';

export function TextLink({ to, children }: { to: string; children: ReactNode }) {
  return (
    <Anchor component={Link} to={to}>
      {children}
    </Anchor>
  );
}

export function IndexLink({ id }: { id: string }) {
  return (
    <Anchor component={Link} to={url`/indices/${id}`} className="name" fw={550}>
      {id}
    </Anchor>
  );
}

/** A series, or the index that `index:ID` names. */
export function SymbolLink({ symbol }: { symbol: string }) {
  if (symbol.startsWith('index:')) return <IndexLink id={symbol.slice('index:'.length)} />;
  return (
    <Anchor component={Link} to={url`/data/series/${symbol}`} className="name">
      {symbol}
    </Anchor>
  );
}

export function LevelLink({
  index,
  date,
  version,
}: {
  index: string;
  date: string;
  version?: number;
}) {
  return (
    <TextLink to={levelUrl(index, date, version)}>
      <time>{date}</time>
    </TextLink>
  );
}

export function DownloadButton({ href, children }: { href: string; children: ReactNode }) {
  return (
    <Button
      component="a"
      href={href}
      download
      variant="default"
      size="xs"
      leftSection={<Download size={14} />}
    >
      {children}
    </Button>
  );
}
