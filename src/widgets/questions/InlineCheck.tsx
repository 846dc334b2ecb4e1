import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { loadCalculation } from '../../calculations/catalogue.ts';
import { explain } from '../../calculations/explain.ts';
import type { StepDefinition } from '../../calculations/model.ts';
import { work, type Worked } from '../../calculations/work.ts';
import { DEFAULT_STYLE, formatFor } from '../../input/format.ts';
import type { Inputs } from '../../input/read-inputs.ts';
import { markAnswers } from '../../marking/mark.ts';
import { earnsCredit, isAttempt, type Mark } from '../../marking/verdicts.ts';
import { Announcer } from '../Announcer.tsx';
import { AnswerRow } from '../checking/AnswerRow.tsx';
import { HINT_COUNT, Hints, spokenHint } from '../checking/Hints.tsx';
import { linesTo } from '../checking/lines-to.ts';
import { spokenMarks } from '../checking/spoken.ts';
import { useNumberStyle } from '../number-style/use-number-style.ts';
import { StepList } from '../steps/StepList.tsx';
import { loadFormulas } from '../steps/typeset.ts';
import { reportResult } from './report.ts';

interface Props {
  id: string;
  /** Its name in saved progress. */
  question: string;
  label: string;
  worked: Worked;
  step: StepDefinition;
}

function InlineCheck({ id, question, label, worked, step }: Props): VNode {
  // The lesson states the problem in dollars, whatever currency the reader has chosen for the tools.
  const format = formatFor({ ...DEFAULT_STYLE, locale: useNumberStyle().locale });
  const [text, setText] = useState('');
  const [mark, setMark] = useState<Mark>();
  const [hints, setHints] = useState(0);
  const [isRevealed, setRevealed] = useState(false);
  const [spoken, setSpoken] = useState('');

  const solution = useMemo(() => {
    const explanation = explain(worked, format);
    const conclusion = `The ${step.noun} is ${explanation.context.show(step.id)}.`;
    return { ...explanation, lines: linesTo(explanation, step.id), conclusion };
  }, [format]);

  function check(): void {
    const [next] = markAnswers(worked, { [step.id]: text }, format);
    if (!next) return;
    // A named slip brings its own advice. An answer that nothing explains brings the next hint.
    const addsHint = next.verdict === 'wrong' && mark === undefined && hints < HINT_COUNT;
    if (addsHint) setHints(hints + 1);
    setMark(next);
    setSpoken(`${spokenMarks([next], worked)} ${addsHint ? spokenHint(solution, step.id, hints + 1) : ''}`);
    if (!isAttempt(next.verdict) || mark) return;
    const { kind } = worked.calculation;
    reportResult({ question, kind, isRight: earnsCredit(next.verdict), mistake: next.mistake });
  }

  function hint(): void {
    if (hints === HINT_COUNT) return;
    setHints(hints + 1);
    setSpoken(spokenHint(solution, step.id, hints + 1));
  }

  function enter(typed: string): void {
    setText(typed);
    setMark(undefined);
    setSpoken('');
  }

  function toggleAnswer(): void {
    setRevealed(!isRevealed);
    setSpoken(isRevealed ? '' : solution.conclusion);
  }

  return (
    <div class="needs-script">
      <AnswerRow {...{ id, step, format, text, mark, label }} onInput={enter} onCheck={check} />
      <div class="button-row">
        <button type="button" class="button primary" onClick={check}>
          Check
        </button>
        <button type="button" class="button" aria-disabled={hints === HINT_COUNT} onClick={hint}>
          Hint
        </button>
        <button type="button" class="button quiet" onClick={toggleAnswer}>
          {isRevealed ? 'Hide the answer' : 'Show the answer'}
        </button>
      </div>
      {isRevealed ? (
        <StepList explanation={solution} />
      ) : (
        <Hints explanation={solution} step={step.id} count={hints} />
      )}
      <Announcer message={spoken} />
    </div>
  );
}

export async function prepare(
  props: Omit<Props, 'worked' | 'step'> & { kind: string; inputs: Inputs; step: string },
): Promise<VNode> {
  const [calculation] = await Promise.all([loadCalculation(props.kind), loadFormulas(props.kind)]);
  const worked = work(calculation, props.inputs);
  const step = worked.ok && worked.steps.find(({ id }) => id === props.step);
  if (!step) throw new Error(`This ${props.kind} problem has no step "${props.step}".`);
  return <InlineCheck {...props} {...{ worked, step }} />;
}
