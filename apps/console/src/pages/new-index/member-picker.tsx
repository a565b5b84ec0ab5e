import { Button, Group, SimpleGrid, TagsInput, Text, TextInput } from '@mantine/core';
import { useDebouncedValue, useDisclosure } from '@mantine/hooks';
import { useState } from 'react';
import type { Membership } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { formatDecimal, isDecimal, total } from '../../format/decimals.js';
import { plural } from '../../format/words.js';
import { Muted, Notice, Panel } from '../../ui/index.js';
import { UploadDialog } from '../data/upload-dialog.js';
import { type PickedMember, storedMembersOf } from './members.js';

const TYPING_MS = 200;
const MAX_SUGGESTIONS = 30;
/** A longer list is changed by importing a file. */
const MAX_SHOWN_MEMBERS = 600;

interface Picking {
  members: readonly PickedMember[];
  onChange: (members: readonly PickedMember[]) => void;
}

interface Props {
  membership: Membership;
  /** Absent until the user changes the stored members. */
  picked: Picking['members'] | undefined;
  onChange: Picking['onChange'];
}

export function MemberPicker({ membership, picked, onChange }: Props) {
  const { index, date, needsWeights, fileDate, isInForce, fileCount } = membership;
  const members = picked ?? storedMembersOf(membership);
  const isShown = members.length <= MAX_SHOWN_MEMBERS;
  return (
    <Panel
      title="Members"
      actions={<UploadDialog button="Import a file" rebalance={{ index, date }} />}
    >
      {!picked && fileDate && !isInForce && (
        <Notice tone="warning">
          <Group gap="xs">
            These members are dated {fileDate}, and the index begins on {date}.
            <Button variant="default" size="compact-xs" onClick={() => onChange(members)}>
              Use them from the first day
            </Button>
          </Group>
        </Notice>
      )}
      {isShown && <Symbols members={members} onChange={onChange} />}
      {isShown && needsWeights && members.length > 0 && (
        <Weights members={members} onChange={onChange} />
      )}
      <Muted>
        {plural(members.length, 'member')} on {date}.{' '}
        {fileCount > 1 && `It has ${fileCount} rebalance files, and later ones stay as they are.`}
      </Muted>
    </Panel>
  );
}

function Symbols({ members, onChange }: Picking) {
  const [typed, setTyped] = useState('');
  const [isOpen, { open, close }] = useDisclosure();
  const [search] = useDebouncedValue(typed.trim(), TYPING_MS);
  const query = { search: search || undefined, limit: MAX_SUGGESTIONS };
  const found = useGet('/v1/instruments', { query }).data?.items ?? [];
  const percents = new Map(members.map(({ symbol, percent }) => [symbol, percent]));
  function about(symbol: string) {
    const { name, lastDate } = found.find((each) => each.symbol === symbol) ?? {};
    return [name, lastDate ? `last close ${lastDate}` : 'no closes'].filter(Boolean).join(' · ');
  }
  return (
    <TagsInput
      label="Symbols"
      description="Search by symbol or name, or paste a list."
      data={found.map(({ symbol }) => symbol)}
      // The server has searched the names too.
      filter={({ options }) => options}
      renderOption={({ option }) => (
        <span>
          {option.value}{' '}
          <Text span size="xs" c="dimmed">
            {about(option.value)}
          </Text>
        </span>
      )}
      splitChars={[',', ';', '\t', '\n']}
      acceptValueOnBlur={false}
      dropdownOpened={isOpen}
      onDropdownOpen={open}
      onDropdownClose={close}
      // Typing brings back suggestions that Escape has put away.
      onInput={open}
      searchValue={typed}
      onSearchChange={setTyped}
      value={[...percents.keys()]}
      onChange={(symbols) =>
        onChange(symbols.map((symbol) => ({ symbol, percent: percents.get(symbol) ?? '' })))
      }
    />
  );
}

function Weights({ members, onChange }: Picking) {
  const given = members.map(({ percent }) => percent).filter(Boolean);
  const set = (symbol: string, percent: string) =>
    onChange(members.map((each) => (each.symbol === symbol ? { symbol, percent } : each)));
  return (
    <>
      <SimpleGrid cols={{ base: 2, xs: 4 }} spacing="xs">
        {members.map(({ symbol, percent }) => (
          <TextInput
            key={symbol}
            size="xs"
            label={`${symbol}, in %`}
            inputMode="decimal"
            placeholder={given.length === 0 ? 'Equal' : undefined}
            error={given.length > 0 && !isDecimal(percent)}
            value={percent}
            onChange={({ currentTarget }) => set(symbol, currentTarget.value.trim())}
          />
        ))}
      </SimpleGrid>
      {given.length > 0 && (
        <Group gap="xs" fz="sm">
          The weights sum to {formatDecimal(total(given.filter(isDecimal)))}%.
          <Button
            variant="default"
            size="compact-xs"
            onClick={() => onChange(members.map(({ symbol }) => ({ symbol, percent: '' })))}
          >
            Weight equally
          </Button>
        </Group>
      )}
    </>
  );
}
