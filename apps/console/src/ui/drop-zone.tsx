import { Button, FileButton, Stack, Text } from '@mantine/core';
import { Upload } from 'lucide-react';
import { useRef, useState } from 'react';

export function DropZone({ hint, onFiles }: { hint: string; onFiles: (files: File[]) => void }) {
  const [isOver, setOver] = useState(false);
  // Without a reset, choosing the same file again after mending it would do nothing.
  const reset = useRef<() => void>(null);
  return (
    <Stack
      className="drop-zone"
      data-over={isOver}
      align="center"
      gap="xs"
      onDragOver={(event) => {
        event.preventDefault();
        setOver(true);
      }}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        event.preventDefault();
        setOver(false);
        onFiles([...event.dataTransfer.files]);
      }}
    >
      <Text fw={550}>Drop files here</Text>
      <Text c="dimmed" size="sm" ta="center">
        {hint}
      </Text>
      <FileButton
        multiple
        resetRef={reset}
        onChange={(files) => {
          onFiles(files);
          reset.current?.();
        }}
      >
        {(props) => (
          <Button {...props} variant="default" leftSection={<Upload size={14} />}>
            Choose files
          </Button>
        )}
      </FileButton>
    </Stack>
  );
}
