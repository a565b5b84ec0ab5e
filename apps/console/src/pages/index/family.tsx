import { Button } from '@mantine/core';
import { Link } from 'react-router';
import { url } from '../../format/urls.js';
import { DataTable, DownloadButton, OnlyFor, Panel, Status } from '../../ui/index.js';
import { LEVEL_COLUMNS, NAME_COLUMNS } from '../index-columns.js';
import { useIndex } from './context.js';

export function FamilyPanel() {
  const { id, family, latest, status, variantOf, finalDay } = useIndex();
  if (family.length < 2) return null;
  return (
    <Panel
      flush
      title="Family"
      actions={
        <>
          {status === 'live' && !finalDay && (
            <OnlyFor roles={['operator']}>
              <Button
                component={Link}
                to={url`/new/edit?index=${variantOf ?? id}`}
                variant="default"
                size="xs"
              >
                Add a variant
              </Button>
            </OnlyFor>
          )}
          {latest && (
            <DownloadButton href={url`/v1/indices/${id}/family/latest/levels.csv`}>
              Latest levels
            </DownloadButton>
          )}
        </>
      }
    >
      <DataTable
        label="Family"
        rows={family}
        empty="This index has no variants."
        columns={[
          ...NAME_COLUMNS,
          { title: 'Currency', wide: true, cell: ({ currency }) => currency },
          { title: 'Status', cell: (index) => <Status of={index.status} /> },
          ...LEVEL_COLUMNS,
        ]}
      />
    </Panel>
  );
}
