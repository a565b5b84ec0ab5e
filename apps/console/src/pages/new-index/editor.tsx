import './editor.css';
import { yaml } from '@codemirror/lang-yaml';
import { syntaxHighlighting } from '@codemirror/language';
import { type Diagnostic, lintGutter, setDiagnostics } from '@codemirror/lint';
import { classHighlighter } from '@lezer/highlight';
import { Anchor, useComputedColorScheme } from '@mantine/core';
import { basicSetup, EditorView } from 'codemirror';
import { getNonce } from 'get-nonce';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { plural } from '../../format/words.js';
import { Notice } from '../../ui/index.js';
import type { LineFault } from './fault-lines.js';

interface Props {
  text: string;
  faults: readonly LineFault[];
  onChange: (text: string) => void;
}

function extensionsOf(isDark: boolean, onChange: (text: string) => void) {
  return [
    basicSetup,
    yaml(),
    syntaxHighlighting(classHighlighter),
    lintGutter(),
    EditorView.darkTheme.of(isDark),
    // The content security policy admits a style element only with the page's nonce.
    EditorView.cspNonce.of(getNonce() ?? ''),
    EditorView.domEventHandlers({ beforeinput: typeOverSelection }),
    EditorView.contentAttributes.of({ 'aria-label': 'Definition', tabindex: '0' }),
    EditorView.updateListener.of(({ docChanged, state }) => {
      if (docChanged) onChange(state.doc.toString());
    }),
  ];
}

/** Left to itself, Chrome would keep the old colours in a style attribute, which the policy refuses. */
function typeOverSelection({ inputType, data }: InputEvent, view: EditorView): boolean {
  const selection = document.getSelection();
  if (inputType !== 'insertText' || !data || !selection || selection.isCollapsed) return false;
  const range = selection.getRangeAt(0);
  const from = view.posAtDOM(range.startContainer, range.startOffset);
  const to = view.posAtDOM(range.endContainer, range.endOffset);
  // The editor knows of a selection beyond the lines that it has drawn, but hears of a new one late.
  if (view.state.selection.main.empty) view.dispatch({ selection: { anchor: from, head: to } });
  view.dispatch(view.state.replaceSelection(data), { userEvent: 'input.type' });
  return true;
}

/** Replaces only the part that differs, so that the cursor and the scroll stay where they are. */
function showText(view: EditorView, text: string): void {
  const shown = view.state.doc.toString();
  if (shown === text) return;
  const shorter = Math.min(shown.length, text.length);
  let head = 0;
  while (head < shorter && shown[head] === text[head]) head++;
  let tail = 0;
  while (tail < shorter - head && shown.at(-1 - tail) === text.at(-1 - tail)) tail++;
  const insert = text.slice(head, text.length - tail);
  view.dispatch({ changes: { from: head, to: shown.length - tail, insert } });
}

const lineOf = ({ state: { doc } }: EditorView, line: number) =>
  doc.line(Math.min(line, doc.lines));

function markFaults(view: EditorView, faults: readonly LineFault[]): void {
  const diagnostics = faults.flatMap(({ line, cause }): Diagnostic[] => {
    if (!line) return [];
    const { to, text } = lineOf(view, line);
    return [{ from: to - text.trimStart().length, to, severity: 'error', message: cause }];
  });
  view.dispatch(setDiagnostics(view.state, diagnostics));
}

/** A YAML editor that underlines the lines with faults, and lists the faults below. */
export function Editor({ text, faults, onChange }: Props) {
  const frame = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<EditorView>();
  const isDark = useComputedColorScheme() === 'dark';
  const currentText = useEffectEvent(() => text);
  const onEdit = useEffectEvent((edited: string) => edited !== text && onChange(edited));

  useEffect(() => {
    const created = new EditorView({
      doc: currentText(),
      parent: frame.current ?? undefined,
      extensions: extensionsOf(isDark, (edited) => onEdit(edited)),
    });
    setView(created);
    return () => created.destroy();
  }, [isDark]);
  useEffect(() => view && showText(view, text), [view, text]);
  useEffect(() => view && markFaults(view, faults), [view, faults]);

  function goTo(line: number) {
    view?.dispatch({ selection: { anchor: lineOf(view, line).to }, scrollIntoView: true });
    view?.focus();
  }

  return (
    <>
      <div ref={frame} className="panel editor" />
      {faults.length > 0 && <FaultList faults={faults} goTo={goTo} />}
    </>
  );
}

function FaultList({ faults, goTo }: Pick<Props, 'faults'> & { goTo: (line: number) => void }) {
  return (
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
  );
}
