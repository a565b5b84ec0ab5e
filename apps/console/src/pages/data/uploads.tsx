import { randomId } from '@mantine/hooks';
import { useState } from 'react';
import { queryClient } from '../../api/queries.js';
import { DropZone } from '../../ui/drop-zone.js';
import type { ReadOptions } from './read-options.js';
import { UploadCard } from './upload-card.js';

const ANY_FILE =
  'Prices, rates, corporate actions, instruments or rebalances, as CSV, Excel or JSON, or a ZIP of them.';

interface Props {
  hint?: string;
  defaults?: ReadOptions;
  onAllImported?: () => void;
}

/** Takes files, and shows what each would do before anything is stored. */
export function Uploads({ hint = ANY_FILE, defaults = {}, onAllImported }: Props) {
  const [files, setFiles] = useState<{ key: string; file: File }[]>([]);
  function add(added: File[]) {
    // A file dropped again has been mended, and takes the place of its earlier self.
    const kept = files.filter(({ file }) => !added.some(({ name }) => name === file.name));
    setFiles([...kept, ...added.map((file) => ({ key: randomId(), file }))]);
  }
  const remove = (key: string) => setFiles((all) => all.filter((each) => each.key !== key));
  function imported(key: string) {
    remove(key);
    // What the other files would change may be different now.
    void queryClient.invalidateQueries({
      queryKey: ['upload'],
      predicate: ({ queryKey }) => queryKey[1] !== key,
    });
    if (files.length === 1) onAllImported?.();
  }
  return (
    <>
      <DropZone hint={`${hint} Nothing is stored until you confirm.`} onFiles={add} />
      {files.map(({ key, file }) => (
        <UploadCard
          key={key}
          id={key}
          file={file}
          defaults={defaults}
          onDiscard={() => remove(key)}
          onImported={() => imported(key)}
        />
      ))}
    </>
  );
}
