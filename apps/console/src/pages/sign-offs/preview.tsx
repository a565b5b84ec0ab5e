import { Code, List } from '@mantine/core';
import type { PreviewedEntry, SignOff } from '../../api/client.js';
import { capitalised, wordsOf } from '../../format/words.js';
import { yamlOf } from '../../format/yaml.js';
import { DataTable, DownloadButton, Panel, Section } from '../../ui/index.js';
import { ChangeCounts, ChangeDetails } from '../data/change-summary.js';
import { textOf } from './words.js';

/** What the change would do, as its maker was shown it. */
export function Preview({ signOff: { id, kind, preview } }: { signOff: SignOff }) {
  const { changes, data, entries = [], definitions = [] } = preview;
  const change = data && { id: null, ...data };
  const file = kind === 'import' && (
    <DownloadButton href={`/v1/sign-offs/${id}/file`}>Download the file</DownloadButton>
  );
  return (
    <Panel title="Preview" actions={file || undefined}>
      {changes.length > 0 && (
        <List size="sm" style={{ overflowWrap: 'anywhere' }}>
          {changes.map((text, at) => (
            <List.Item key={at}>{/^[a-z]+:? /.test(text) ? capitalised(text) : text}</List.Item>
          ))}
        </List>
      )}
      {change && <ChangeCounts change={change} />}
      {change && <ChangeDetails change={change} />}
      {entries.map((entry, at) => (
        <Entry key={at} entry={entry} />
      ))}
      {definitions.map((definition, at) => (
        <Section key={at} title={`The definition of ${textOf(definition.id)}`}>
          <Document value={definition} />
        </Section>
      ))}
    </Panel>
  );
}

export function Document({ value }: { value: unknown }) {
  // The YAML schema takes only text, so numbers and flags are turned into it first.
  const text = JSON.stringify(value, (_, item: unknown) =>
    typeof item === 'number' || typeof item === 'boolean' ? String(item) : item,
  );
  return (
    <Code block style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
      {yamlOf(JSON.parse(text))}
    </Code>
  );
}

function Entry({ entry: { action, details, previous } }: { entry: PreviewedEntry }) {
  const title = wordsOf(action.replace('.', '-'));
  return (
    <Section title={title}>
      <DataTable
        label={title}
        rows={Object.keys(details)}
        empty="It has no details."
        columns={[
          { title: 'Detail', cell: (name) => wordsOf(name) },
          previous !== null && { title: 'Last time', cell: (name) => textOf(previous[name]) },
          { title: 'New', cell: (name) => textOf(details[name]) },
        ]}
      />
    </Section>
  );
}
