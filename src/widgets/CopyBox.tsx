import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';

interface Props {
  id: string;
  label: string;
  /** Completes "Copy …". */
  noun: string;
  text: string;
  rows: number;
  /** Called with what happened, for the widget's live region. */
  announce: (news: string) => void;
}

/** Text in a selectable box with a button that copies it. */
export function CopyBox({ id, label, noun, text, rows, announce }: Props): VNode {
  const box = useRef<HTMLTextAreaElement>(null);
  const [outcome, setOutcome] = useState({ text: '', news: '' });

  async function copy(): Promise<void> {
    let news = `Copied ${noun}.`;
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      // A frame, or a page on plain http, may not use the clipboard.
      box.current?.select();
      news = 'The text is selected. Press Ctrl+C or ⌘C to copy it.';
    }
    setOutcome({ text, news });
    announce(news);
  }

  return (
    <div class="field copy-box">
      <label for={id}>{label}</label>
      <textarea id={id} ref={box} rows={rows} value={text} readOnly />
      <div class="button-row">
        <button type="button" class="button" onClick={() => void copy()}>
          Copy {noun}
        </button>
        {outcome.text === text && <span>{outcome.news}</span>}
      </div>
    </div>
  );
}
