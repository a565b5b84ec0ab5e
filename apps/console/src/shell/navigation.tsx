import { Box, Divider, NavLink } from '@mantine/core';
import {
  BookOpen,
  CalendarSync,
  ChartLine,
  CircleUser,
  Database,
  FileDiff,
  LogOut,
  type LucideIcon,
  ScrollText,
  Settings,
  Sunrise,
  UserCheck,
  Vote,
} from 'lucide-react';
import { Link, useLocation } from 'react-router';
import { useChange } from '../api/queries.js';
import { type Role, signOut, STAFF, useSession } from '../api/session.js';
import { ErrorNotice } from '../ui/index.js';

const SECTIONS: { to: string; label: string; icon: LucideIcon; roles?: readonly Role[] }[] = [
  { to: '/', label: 'Today', icon: Sunrise, roles: STAFF },
  { to: '/indices', label: 'Indices', icon: ChartLine },
  { to: '/data', label: 'Data', icon: Database, roles: STAFF },
  { to: '/rebalances', label: 'Rebalances', icon: CalendarSync, roles: STAFF },
  { to: '/sign-offs', label: 'Sign-offs', icon: UserCheck, roles: STAFF },
  { to: '/committee', label: 'Committee', icon: Vote, roles: STAFF },
  { to: '/restatements', label: 'Restatements', icon: FileDiff },
  { to: '/audit', label: 'Audit', icon: ScrollText, roles: STAFF },
  {
    to: '/admin',
    label: 'Administration',
    icon: Settings,
    roles: ['admin', 'operator', 'auditor'],
  },
];

const LOOK = { style: { borderRadius: 6 }, fw: 500, py: 7 };

export function Navigation({ onChoose }: { onChoose: () => void }) {
  const session = useSession().data;
  const section = `/${useLocation().pathname.split('/')[1] ?? ''}`;
  const leave = useChange(signOut);
  const linkTo = (to: string) => ({
    ...LOOK,
    to,
    onClick: onChoose,
    'aria-current': to === section ? ('page' as const) : undefined,
  });
  const allowed = SECTIONS.filter(
    ({ roles }) => roles?.some((role) => session?.roles.includes(role)) ?? true,
  );
  return (
    <>
      <Box flex={1}>
        {allowed.map(({ to, label, icon: Icon }) => (
          <NavLink
            key={to}
            component={Link}
            {...linkTo(to)}
            label={label}
            leftSection={<Icon size={16} />}
          />
        ))}
      </Box>
      <Divider my="xs" />
      <NavLink {...LOOK} href="/docs" label="API reference" leftSection={<BookOpen size={16} />} />
      <NavLink
        component={Link}
        {...linkTo('/account')}
        label={session?.name}
        description={session?.roles.join(', ')}
        leftSection={<CircleUser size={16} />}
      />
      <NavLink
        component="button"
        {...LOOK}
        label="Sign out"
        leftSection={<LogOut size={16} />}
        onClick={() => leave.mutate()}
      />
      <ErrorNotice error={leave.error} />
    </>
  );
}
