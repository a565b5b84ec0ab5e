import { Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { api, ApiError, dataOf, formBody } from '../../api/client.js';
import { Field, Form, Loading, Notice, Panel, Status } from '../../ui/index.js';
import { MappingOffer, SaveMappingDialog } from './column-mappings.js';
import { ColumnPicker, type Layout, layoutOf } from './column-picker.js';
import { FileFaults } from './file-faults.js';
import { ImportSummary } from './import-summary.js';
import { type ReadOptions, ReadOptionsDialog } from './read-options.js';

interface Props {
  id: string;
  file: File;
  defaults: ReadOptions;
  onDiscard: () => void;
  onImported: () => void;
}

export function UploadCard({ id, file, defaults, onDiscard, onImported }: Props) {
  const [options, setOptions] = useState(defaults);
  const [lastRefused, setLastRefused] = useState<Layout>();
  const [isPicking, setIsPicking] = useState(false);
  const send = ({ dryRun, reason }: { dryRun?: boolean; reason?: string }) =>
    dataOf(
      api.POST('/v1/imports', {
        params: { query: { name: file.name, ...options, dryRun } },
        ...formBody(file, { reason }),
      }),
    );
  const trial = useQuery({
    queryKey: ['upload', id, options],
    queryFn: () => send({ dryRun: true }),
    staleTime: Infinity,
    gcTime: 0,
  });
  const report = trial.data;
  const refused = trial.error instanceof ApiError ? trial.error.layout : undefined;
  const layout =
    refused ?? lastRefused ?? (report && !report.read.files ? layoutOf(report.read) : undefined);
  const isMapped = Boolean(options.column?.length) || Boolean(options.where?.length);
  function readAgain(changes: ReadOptions) {
    // Only a refusal brings the first rows, so they are kept for the next choice.
    setLastRefused(refused ?? lastRefused);
    setOptions({ ...options, ...changes });
    setIsPicking(false);
  }
  const isChange = report && report.added + report.corrected + report.withdrawn + report.held > 0;
  return (
    <Panel
      title={file.name}
      actions={
        <>
          <Status of="neutral">Not imported</Status>
          {layout && !refused && (
            <Button
              variant="default"
              size="xs"
              aria-expanded={isPicking}
              onClick={() => setIsPicking(!isPicking)}
            >
              Columns
            </Button>
          )}
          {layout && report && isMapped && <SaveMappingDialog layout={layout} options={options} />}
          <ReadOptionsDialog options={options} onChange={setOptions} />
          <Button variant="default" size="xs" onClick={onDiscard}>
            Discard
          </Button>
        </>
      }
    >
      {trial.isPending && <Loading />}
      {trial.error && <FileFaults error={trial.error} />}
      {layout && !isMapped && <MappingOffer layout={layout} onUse={readAgain} />}
      {layout && (refused !== undefined || isPicking) && (
        <ColumnPicker
          key={JSON.stringify(options)}
          layout={layout}
          chosen={options}
          onChoose={readAgain}
        />
      )}
      {report && <ImportSummary report={report} />}
      {report && !isChange && <Notice>Everything in this file is already stored.</Notice>}
      {isChange && (
        <Form
          submit="Confirm import"
          done={`${file.name} is imported.`}
          action={(values) => send({ reason: values.optional('reason') }).then(onImported)}
        >
          <Field
            name="reason"
            label="Reason"
            optional={!report.impact.some((item) => 'outcome' in item)}
            description="Needed to change what a published level used."
          />
        </Form>
      )}
    </Panel>
  );
}
