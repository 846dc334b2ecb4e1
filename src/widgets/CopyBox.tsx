import type { ComponentChildren, VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';

interface Props {
  id: string;
  label: string;
  /** Completes "Copy …". */
  noun: string;
  text: string;
  rows: number;
  /** More buttons. */
  children?: ComponentChildren;
}

/** Text in a selectable box. The button that copies it has the focus, so its new name is what gets spoken. */
export function CopyBox({ id, label, noun, text, rows, children }: Props): VNode {
  const box = useRef<HTMLTextAreaElement>(null);
  const [outcome, setOutcome] = useState({ text: '', news: '' });

  async function copy(): Promise<void> {
    let news = `Copied ${noun}`;
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      // A frame, or a page on plain http, may not use the clipboard.
      box.current?.select();
      news = 'Selected: press Ctrl+C or ⌘C';
    }
    setOutcome({ text, news });
  }

  return (
    <div class="field copy-box">
      <label for={id}>{label}</label>
      <textarea id={id} ref={box} rows={rows} value={text} readOnly />
      <div class="button-row">
        <button type="button" class="button" onClick={() => void copy()}>
          {outcome.text === text ? outcome.news : `Copy ${noun}`}
        </button>
        {children}
      </div>
    </div>
  );
}
