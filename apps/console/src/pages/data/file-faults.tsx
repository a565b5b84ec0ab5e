import { ApiError } from '../../api/client.js';
import { wordsOf } from '../../format/words.js';
import { DataTable, ErrorNotice, Muted, Notice } from '../../ui/index.js';

/** Why a file was refused, row by row. */
export function FileFaults({ error }: { error: Error }) {
  const missing = error instanceof ApiError ? (error.layout?.missing ?? []) : [];
  // The API's own words are about the command's flags, and here the columns are chosen below.
  if (missing.length > 0) {
    const fields = missing.map((field) => wordsOf(field).toLowerCase()).join(' or the ');
    return <Notice tone="bad">No column is known as the {fields}.</Notice>;
  }
  if (!(error instanceof ApiError) || !error.faults.some(({ row }) => row))
    return <ErrorNotice error={error} />;
  const { faults, total, message } = error;
  return (
    <>
      <Notice tone="bad" title={message.split('\n')[0]}>
        Mend the file and drop it again.
      </Notice>
      <DataTable
        label="Faults"
        rows={faults}
        pageSize={20}
        empty="None."
        columns={[
          { title: 'Row', cell: ({ row }) => row },
          { title: 'Column', cell: ({ column }) => column },
          { title: 'Value', wide: true, cell: ({ value }) => value },
          { title: 'Fault', cell: ({ cause }) => cause },
        ]}
      />
      {total > faults.length && (
        <Muted>
          These are the first {faults.length} of {total}.
        </Muted>
      )}
    </>
  );
}
