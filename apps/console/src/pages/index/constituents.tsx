import { Box } from '@mantine/core';
import { useGet } from '../../api/queries.js';
import { STAFF, useHasRole } from '../../api/session.js';
import {
  DateFilter,
  Day,
  Empty,
  Figure,
  LevelFigure,
  Loaded,
  Muted,
  Panel,
  Stats,
  useFilter,
} from '../../ui/index.js';
import { useIndex } from './context.js';
import { HoldingsTable } from './holdings-table.js';

export function ConstituentsTab() {
  const { id, latest } = useIndex();
  const isStaff = useHasRole(...STAFF);
  const [date] = useFilter('date');
  const query = useGet(
    '/v1/indices/{id}/constituents/{date}',
    latest ? { path: { id, date: date || latest.date } } : false,
  );
  const proForma = query.data?.proForma;
  if (!latest)
    return (
      <Panel flush>
        <Empty>There are no constituents until a back-test has run.</Empty>
      </Panel>
    );
  return (
    <>
      <Panel flush title="Constituents" actions={<DateFilter name="date" label="On" />}>
        <Loaded query={query}>
          {(day) => (
            <>
              <Box p="md">
                <Stats
                  items={{
                    Date: <Day date={day.date} />,
                    Holdings: day.holdings.length,
                    Level: (
                      <span className="long-figure">
                        <LevelFigure value={day.level} />
                      </span>
                    ),
                    Divisor: isStaff && day.divisor && (
                      <>
                        <Figure value={day.divisor} places={6} />
                        <Muted>Market value ÷ level</Muted>
                      </>
                    ),
                  }}
                />
              </Box>
              <HoldingsTable label="Constituents" holdings={day.holdings} />
            </>
          )}
        </Loaded>
      </Panel>
      {proForma && (
        <Panel flush title={`Pro-forma for ${proForma.effective}`}>
          <HoldingsTable label="Pro-forma" holdings={proForma.holdings} />
        </Panel>
      )}
    </>
  );
}
