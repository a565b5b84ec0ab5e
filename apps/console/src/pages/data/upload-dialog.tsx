import { Stack } from '@mantine/core';
import { Dialog, type Look, OnlyFor } from '../../ui/index.js';
import type { ReadOptions } from './read-options.js';
import { Uploads } from './uploads.js';

interface Props {
  button: string;
  look?: Look;
  /** Fills in the index and the date of a rebalance file that has no such columns. */
  rebalance?: Pick<ReadOptions, 'index' | 'date'>;
}

export function UploadDialog({ rebalance, ...opener }: Props) {
  const hint =
    rebalance &&
    `A rebalance file has the columns symbol and weight${rebalance.date ? '' : ', with index and date'}.`;
  return (
    <OnlyFor roles={['operator']}>
      <Dialog
        {...opener}
        size="xl"
        title={
          rebalance?.date
            ? `The file of ${rebalance.index ?? ''} for ${rebalance.date}`
            : opener.button
        }
      >
        {(close) => (
          <Stack>
            <Uploads hint={hint} defaults={rebalance} onAllImported={close} />
          </Stack>
        )}
      </Dialog>
    </OnlyFor>
  );
}
