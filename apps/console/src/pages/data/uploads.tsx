import { randomId } from '@mantine/hooks';
import { useState } from 'react';
import { DropZone } from '../../ui/drop-zone.js';
import { UploadCard } from './upload-card.js';

/** Takes files, and shows what each would do before anything is stored. */
export function Uploads() {
  const [files, setFiles] = useState<{ key: string; file: File }[]>([]);
  function add(added: File[]) {
    // A file dropped again has been mended, and takes the place of its earlier self.
    const kept = files.filter(({ file }) => !added.some(({ name }) => name === file.name));
    setFiles([...kept, ...added.map((file) => ({ key: randomId(), file }))]);
  }
  return (
    <>
      <DropZone
        hint="Prices, rates, corporate actions, instruments or rebalances, as CSV, Excel or JSON. Nothing is stored until you confirm."
        onFiles={add}
      />
      {files.map(({ key, file }) => (
        <UploadCard
          key={key}
          id={key}
          file={file}
          onClose={() => setFiles((all) => all.filter((each) => each.key !== key))}
        />
      ))}
    </>
  );
}
