import { hydrate } from 'preact';
import { prepareWidget, type WidgetName } from './catalogue.ts';

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

function wasChanged(control: Control): boolean {
  if (control instanceof HTMLSelectElement) {
    const start = Math.max(
      0,
      [...control.options].findIndex((option) => option.defaultSelected),
    );
    return control.selectedIndex !== start;
  }
  if (control instanceof HTMLInputElement && ['radio', 'checkbox'].includes(control.type)) {
    return control.checked !== control.defaultChecked && (control.checked || control.type === 'checkbox');
  }
  // A browser snaps a slider to its steps, which is no change by the reader.
  if (control.type === 'range') return control.matches(':focus');
  return control.type !== 'file' && control.value !== control.defaultValue;
}

/** Notes what was entered before the widget woke. The function returned enters it again. */
function keepEntries(root: HTMLElement): () => void {
  const entries = [...root.querySelectorAll<Control>('input, select, textarea')]
    .filter(wasChanged)
    .map((control) => ({ control, value: control.value }));
  return () => {
    for (const { control, value } of entries) {
      if (control.value !== value) control.value = value;
      for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
    }
  };
}

/** Wakes one widget when it nears the screen or is used, and loses nothing that was done before that. */
function watch(root: HTMLElement): void {
  const earlyPresses: HTMLElement[] = [];
  const asleep = new AbortController();
  let isWaking = false;

  async function wake(): Promise<void> {
    if (isWaking) return;
    isWaking = true;
    try {
      const props = JSON.parse(root.dataset.props ?? '{}') as object;
      const element = await prepareWidget(root.dataset.widget as WidgetName, props);
      const enterAgain = keepEntries(root);
      hydrate(element, root);
      enterAgain();
    } catch (error) {
      root.dataset.state = 'failed';
      throw error;
    }
    nearScreen.disconnect();
    asleep.abort();
    for (const button of earlyPresses) {
      await nextTask();
      button.click();
    }
    root.dataset.state = 'awake';
  }

  const nearScreen = new IntersectionObserver(
    (entries) => {
      if (entries.some((entry) => entry.isIntersecting)) void wake();
    },
    { rootMargin: '800px' },
  );
  nearScreen.observe(root);
  root.addEventListener('focusin', () => void wake(), { signal: asleep.signal });
  root.addEventListener(
    'click',
    ({ target }) => {
      const button = target instanceof Element ? target.closest('button') : null;
      if (button) earlyPresses.push(button);
    },
    { signal: asleep.signal },
  );
  if (root.dataset.eager !== undefined) void wake();
}

document.querySelectorAll<HTMLElement>('[data-widget]').forEach(watch);
