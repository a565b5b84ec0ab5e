import type { ReactNode } from 'react';

type Items = Record<string, ReactNode>;

function Pairs({ className, items }: { className: string; items: Items }) {
  const given = Object.entries(items).filter(([, value]) => value === 0 || Boolean(value));
  return (
    <dl className={className}>
      {given.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

/** Labels and values down the page. An absent value takes its label with it. */
export function Facts({ items }: { items: Items }) {
  return <Pairs className="facts" items={items} />;
}

/** Headline figures across the page. */
export function Stats({ items }: { items: Items }) {
  return <Pairs className="stats" items={items} />;
}
