import { Code, SimpleGrid } from '@mantine/core';
import type { Methodology } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { STAFF, useHasRole } from '../../api/session.js';
import { capitalised, plural, wordsOf } from '../../format/words.js';
import { yamlOf } from '../../format/yaml.js';
import { DataTable, Day, Facts, Loaded, Panel } from '../../ui/index.js';
import { useIndex } from '../index/context.js';
import { ConsultationsPanel } from './consultations.js';
import { DocumentsPanel } from './documents.js';

const CALENDAR_PAGE_SIZE = 15;

export function MethodologyTab() {
  const { id, status } = useIndex();
  return (
    <>
      <Loaded query={useGet('/v1/indices/{id}/methodology', { path: { id } })}>
        {(methodology) => <Specification methodology={methodology} />}
      </Loaded>
      <DocumentsPanel />
      <ComingYear id={id} />
      {status !== 'draft' && <ConsultationsPanel index={id} />}
    </>
  );
}

function Specification({ methodology }: { methodology: Methodology }) {
  const { base, corrections, governance, publication, definition } = methodology;
  const { thresholdBps, windowDays } = corrections;
  // A subscriber finds the engine and the calendar among the key facts, in plain words.
  const isStaff = useHasRole(...STAFF);
  const window =
    windowDays === null
      ? ''
      : `; the committee decides after ${plural(windowDays, 'business day')}`;
  return (
    <SimpleGrid cols={{ base: 1, lg: 2 }}>
      <Panel title="Specification">
        <Facts
          items={{
            Tickers: methodology.tickers.join(', '),
            Engine: isStaff && methodology.engine,
            Base: `${base.value} on ${base.date}`,
            Currency: methodology.currency,
            Calendar: isStaff && methodology.calendar,
            Decimals: methodology.decimals,
            'Back-tested through': methodology.backTestedThrough,
            'Final day': methodology.finalDay,
            'Cut-off': `${publication.cutOff}, on the calendar’s clocks`,
            Corrections: `Restated above ${thresholdBps} bps${window}`,
            'Notice of a decision': plural(governance.noticeDays, 'business day'),
            Review: capitalised(governance.review),
          }}
        />
      </Panel>
      <Panel title="Rules">
        <Code block tabIndex={0}>
          {yamlOf({ parameters: definition.parameters, changes: definition.changes })}
        </Code>
      </Panel>
    </SimpleGrid>
  );
}

function ComingYear({ id }: { id: string }) {
  return (
    <Loaded query={useGet('/v1/indices/{id}/calendar', { path: { id } })}>
      {({ rebalances, holidays, earlyCloses }) => (
        <SimpleGrid cols={{ base: 1, lg: 2 }}>
          <Panel flush title="Coming rebalances">
            <DataTable
              label="Coming rebalances"
              rows={rebalances}
              pageSize={CALENDAR_PAGE_SIZE}
              empty="None is scheduled in the coming year."
              columns={[
                { title: 'Determined', cell: (each) => <Day date={each.determination} /> },
                { title: 'Effective', cell: (each) => <Day date={each.effective} /> },
                {
                  title: 'Kind',
                  cell: ({ every }) => (every === 'off-schedule' ? 'Off schedule' : 'Scheduled'),
                },
              ]}
            />
          </Panel>
          <Panel flush title="Coming holidays">
            <DataTable
              label="Coming holidays"
              rows={[
                ...holidays.map(({ date, kind }) => ({ date, text: wordsOf(kind) })),
                ...earlyCloses.map(({ date, close }) => ({ date, text: `Closes at ${close}` })),
              ].sort((a, b) => a.date.localeCompare(b.date))}
              pageSize={CALENDAR_PAGE_SIZE}
              empty="There is none in the coming year."
              columns={[
                { title: 'Day', cell: ({ date }) => <Day date={date} /> },
                { title: 'Kind', cell: ({ text }) => text },
              ]}
            />
          </Panel>
        </SimpleGrid>
      )}
    </Loaded>
  );
}
