import { fitsAnywhere, fitsAt, is } from './cues.ts';
import type { Cues, Word } from './model.ts';

type Words = readonly Word[];

/** The main clause of something that is asked. Cues see `@` at its start. */
export type Request = Words;

const START: Word = { start: -1, end: -1, text: '', names: new Set(), sentence: -1 };

/** Where a request opens. A wish serves only if nothing is asked outright. */
const OUTRIGHT = `.|,|:|)|AND|THEN|LIST+@FIND|DISCUSS|WHAT; .|,|:|THEN+PREPOSITION|to+@WHAT; @WHAT … ?;
  .+PREPOSITION|between+@which; .+@WHETHER … ?; .|,|THEN+use|using … to|you+@FIND; can|could+you @FIND;
  VALUE|OFTEN+@find+THE; let+us @FIND; .+@discount+MONEY`;
const WISHED = 'to+@FIND; @find|WHAT|calculating';
/** A verb of asking that tells of the story, or a word that only leads up to the request. */
const NO_OPENER = `WHAT|MUST … to+@FIND; @DONE|PLURAL; .|,|AND|for|of+@DOING; and+@find ASKABLE to+be;
  and+@find ASKABLE+BE+VALUE; @FIND|DISCUSS+of|is|was|are|were;
  @DISCUSS|make|give|produce|form|create|build|provide|report|state+VALUE+WORD; WHO+@FIND|DISCUSS;
  FIND|DISCUSS+AND+@; FIND+@WHAT; FIND+out+@WHAT; @when … WHAT; @can|could+you+FIND; @can|could+you+please;
  WHO … AND+@make|give|produce|test|check|decide`;
/** Sentences that only say how to set the answer out. */
const PRESENTATION = `.+@give|express|write|state|show|round|leave|report|enter ~ answer|result|work|working|steps|calculations;
  .+@give+values; .+@make|be+sure; .+@remember|thanks|thank; .+@do+not; .+@you+MUST|may+show|use;
  .+@state|show|write formula; .+@use|using … THE+answer+.; .+@( ASKABLE`;
/** A statement that is left for the student to finish. */
const UNFINISHED =
  'BLANK|?; BE|to|of|approximately|about|become|get|give|receive|return|repay|pay|in+.; BE+which; give+:+.';
/** Where a statement may turn from what it gives to what it asks. */
const NEW_CLAUSE = `,+@; @then; VALUE|OFTEN+@its|the|his|her ASKABLE; VALUE+@WORD|OFTEN … :+?|BLANK;
  VALUE|OFTEN+@WORD|OFTEN ASKABLE+.`;
/** A part's label has become a full stop, though the sentence goes on. */
const LEADS_ON = ',|and+@.';
/** A sentence that says something of its own, and so is no part of an earlier request. */
const HAS_A_VERB = `@ ASKABLE BE|WILL|has|have|COMPOUNDED|earns|may;
  @ WHO|WILL|NOT|IF|use|assume|suppose|round|ignore|recall|note; @+ignore|keep; @+LETTER+is`;
/** The next of several things that are asked at once. */
const ALSO = `@AND ASKABLE; @AND+THE+PERCENT ASKABLE; @AND+from+that; @,+THE ASKABLE; FIND ASKABLE+@and+THE;
  INTERVAL+for ASKABLE ~ @and+for`;
/** A thing that has a value, or of which something is said, is given and not asked for. */
const GIVEN = `@+DOING; @ ASKABLE+MONEY|NUMBER|WILL|being|compounded; @ ASKABLE BE|of VALUE;
  @ RATE|INTEREST|SUM|PAYMENT+at VALUE; @ SIZE+SIZE+=; with+PERCENT SURE @;
  @ ASKABLE is|are|was|were|being DONE; @ ASKABLE of ASKABLE BE VALUE; between|both|given|( … @`;
/** What joins a request to the one before, and the period of a rate, say nothing of what is wanted. */
const IDLE = '.+@AND|,; .+AND|,+@AND|,; PERCENT+@PER';
const MOST_WORDS_OF_A_NOTE = 8;

const splitAt = (words: Words, isStart: (word: Word, at: number) => boolean): Words[] =>
  words.reduce<Word[][]>((runs, word, at) => {
    if (at === 0 || isStart(word, at)) runs.push([]);
    runs.at(-1)?.push(word);
    return runs;
  }, []);

const startsWith = (words: Words, cues: Cues): boolean => fitsAt([START, ...words], 0, cues);
const namesAnUnknown = (words: Words): boolean =>
  startsWith(words, '@ ASKABLE; @ PERCENT ASKABLE') && !startsWith(words, GIVEN);

/** A request's conditions are part of the story. What is left may ask for several things. */
function partsOf(clause: Words, before?: Word): Request[] {
  // "To what sum…" and "by how much…" are `@to` and `@by`.
  const start = is(before, 'PREPOSITION', 'to', 'between')
    ? { ...START, names: before?.names ?? START.names }
    : START;
  const [main = []] = splitAt(clause, (word, at) => at > 1 && is(word, 'IF'));
  return splitAt(main, (_, at) => fitsAt(main, at, ALSO) && !fitsAt(main, at, GIVEN))
    .map((part) => [start, ...part.filter((_, at) => !fitsAt(part, at, IDLE))])
    .filter((request) => !fitsAt(request, 0, '@+FIND+.; @+FIND+the|:+.'));
}

const opensAt = (sentence: Words, at: number, openers: Cues): boolean =>
  fitsAt(sentence, at, openers) && !fitsAt(sentence, at, NO_OPENER);

function opened(sentence: Words, openers: Cues): Request[] {
  return splitAt(sentence, (_, at) => opensAt(sentence, at, openers))
    .slice(opensAt(sentence, 0, openers) ? 0 : 1)
    .flatMap((clause) => partsOf(clause, sentence[sentence.indexOf(clause[0] as Word) - 1]));
}

/** With no verb of asking, a sentence asks for the last thing that it names without a value, or else leaves it open. */
function implied(sentence: Words): Request[] {
  const clauses = splitAt(sentence, (_, at) => fitsAt(sentence, at, NEW_CLAUSE));
  const subject = clauses.findLastIndex(
    (clause, at) =>
      namesAnUnknown(clause) ||
      startsWith(clause, '@+as+ASKABLE') ||
      (at === 0 && startsWith(clause, '@+THE ASKABLE; @+ASKABLE+of|on|for')),
  );
  if (subject >= 0) return partsOf(clauses.slice(subject).flat());
  return startsWith(sentence, '@+THE') && !fitsAnywhere(sentence, 'MONEY') ? partsOf(sentence) : [[START]];
}

/** In "Find: (a) the amount (b) the interest", a part with no verb has that of the request before it. */
const isBarePart = (sentence: Words): boolean =>
  (namesAnUnknown(sentence) || startsWith(sentence, '@+the+TOTAL|PERCENT')) &&
  !startsWith(sentence, HAS_A_VERB) &&
  !fitsAnywhere(sentence, 'VALUE+VALUE; PRECISE|FRACTION');

/** Everything that the question asks, in the plainest way that it has of asking. */
export function findRequests(words: Words): Request[] {
  const sentences = splitAt(words, (word, at) => word.sentence !== words[at - 1]?.sentence).filter(
    (each) => each.length > 1 && !fitsAnywhere(each, PRESENTATION),
  );
  const first = sentences.findIndex((sentence) => sentence.some((_, at) => opensAt(sentence, at, OUTRIGHT)));
  const last = sentences.findLast((sentence) => !startsWith(sentence, '@+assume')) ?? [];
  const isNote = words.filter((word) => is(word, 'WORD')).length <= MOST_WORDS_OF_A_NOTE;
  const outright = (sentence: Words, at: number): Request[] => {
    const own = opened(sentence, OUTRIGHT);
    if (own.length > 0 || first < 0 || at <= first) return own;
    if (isBarePart(sentence) || fitsAnywhere(sentences[at - 1] ?? [], LEADS_ON))
      return fitsAnywhere(sentence, 'MONEY') ? [] : partsOf(sentence);
    return sentence === last && fitsAnywhere(last, '?|BLANK; is+:|between+.') ? implied(last) : [];
  };
  const ways = [
    sentences.flatMap(outright),
    sentences
      .filter((each) => fitsAnywhere(each, UNFINISHED) && !fitsAnywhere(each, 'WHAT'))
      .flatMap(implied),
    sentences.flatMap((sentence) => opened(sentence, WISHED)),
    (isNote && !fitsAnywhere(words, 'WHO|CAPITAL+PLURAL')) || isBarePart(last) ? implied(last) : [],
  ];
  return ways.find((requests) => requests.length > 0) ?? [];
}
