import type { Progress } from '../../practice/progress/progress.ts';
import { lessonTally, standingIn } from '../../practice/progress/standing.ts';
import { watchProgress } from './saved.ts';

/* Shows saved progress on the links to lessons and to practice. No mark takes up room, so nothing moves. */

function markLesson(link: HTMLElement, progress: Progress): void {
  const { right, outOf } = lessonTally(progress, link.dataset.lesson ?? '');
  link.querySelector('.lesson-mark')?.remove();
  if (outOf === 0) return;
  const mark = document.createElement('span');
  mark.className = 'lesson-mark';
  mark.title = `${right} of ${outOf} checks right`;
  mark.role = 'img';
  mark.ariaLabel = `(${mark.title})`;
  mark.style.setProperty('--share', String(right / outOf));
  mark.toggleAttribute('data-done', right === outOf);
  link.append(mark);
}

function markKind(slot: HTMLElement, progress: Progress): void {
  const { right, outOf, isDue } = standingIn(progress, slot.dataset.practised ?? '');
  slot.textContent = outOf > 0 ? `${right} of ${outOf} right${isDue ? '\nto review' : ''}` : '';
  slot.toggleAttribute('data-due', isDue);
}

watchProgress(({ progress }) => {
  for (const link of document.querySelectorAll<HTMLElement>('[data-lesson]')) markLesson(link, progress);
  for (const slot of document.querySelectorAll<HTMLElement>('[data-practised]')) markKind(slot, progress);
});
