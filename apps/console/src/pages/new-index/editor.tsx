import './editor.css';
import { Anchor } from '@mantine/core';
import { type CSSProperties, useRef } from 'react';
import { plural } from '../../format/words.js';
import { Notice } from '../../ui/index.js';
import type { LineFault } from './fault-lines.js';

interface Props {
  text: string;
  faults: readonly LineFault[];
  onChange: (text: string) => void;
}

/** A plain text field with numbered lines, which marks the lines that have faults. */
export function Editor({ text, faults, onChange }: Props) {
  const field = useRef<HTMLTextAreaElement>(null);
  const marks = useRef<HTMLDivElement>(null);
  const lines = text.split('\n');
  const faulty = [...new Set(faults.flatMap(({ line }) => line ?? []))];

  function goTo(line: number) {
    const end = lines.slice(0, line).join('\n').length;
    field.current?.focus({ preventScroll: true });
    field.current?.setSelectionRange(end, end);
    marks.current?.children[faulty.indexOf(line)]?.scrollIntoView({ block: 'center' });
  }

  return (
    <>
      <div className="panel editor">
        <pre aria-hidden>
          {lines.map((_, at) => `${at + 1}\n`)}
          {'\n'}
        </pre>
        <div ref={marks}>
          {faulty.map((line) => (
            <mark key={line} style={{ '--line-number': line - 1 } as CSSProperties} />
          ))}
          <textarea
            ref={field}
            aria-label="Definition"
            aria-invalid={faults.length > 0}
            wrap="off"
            spellCheck={false}
            autoCapitalize="off"
            value={text}
            onChange={(event) => onChange(event.currentTarget.value)}
          />
        </div>
      </div>
      {faults.length > 0 && (
        <Notice tone="bad" title={plural(faults.length, 'fault')}>
          <ul>
            {faults.map(({ line, place, cause }, at) => (
              <li key={at}>
                {line && (
                  <Anchor
                    component="button"
                    type="button"
                    underline="always"
                    mr={6}
                    onClick={() => goTo(line)}
                  >
                    Line {line}
                  </Anchor>
                )}
                {!place.includes(', line ') && `${place}: `}
                {cause}
              </li>
            ))}
          </ul>
        </Notice>
      )}
    </>
  );
}
