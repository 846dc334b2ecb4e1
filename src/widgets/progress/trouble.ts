import type { Trouble } from '../../practice/progress/store.ts';
import { watchProgress } from './saved.ts';

const TROUBLES: Readonly<Record<Trouble, string>> = {
  blocked: 'This browser blocks storage, so progress lasts only until you leave a page.',
  full: 'This browser’s storage is full, so new progress lasts only until you leave a page.',
  damaged:
    'The saved progress is damaged. It has been left as it is, and nothing new is saved until you reset it, at the foot of “Your progress”.',
  newer:
    'The saved progress comes from a newer version of this site. It has been left as it is, and nothing new is saved here. Reload to get that version.',
};

watchProgress(({ trouble }) => {
  for (const notice of document.querySelectorAll<HTMLElement>('[data-progress-trouble]')) {
    notice.hidden = !trouble;
    notice.textContent = trouble ? TROUBLES[trouble] : '';
  }
});
