/** What a reader did with one of a lesson's questions. */
export interface QuestionResult {
  /** Made from the question's content, so it stays the same when others are added or moved. */
  question: string;
  isRight: boolean;
  /** For a numeric check: its calculation, and the slip if one was named. */
  kind?: string;
  mistake?: string | undefined;
}

export const RESULT_EVENT = 'ci-notebook:answer';

/** Tells the page, which keeps the reader's progress. */
export function reportResult(result: QuestionResult): void {
  document.dispatchEvent(new CustomEvent(RESULT_EVENT, { detail: result }));
}
