import type { Subject } from '../model.ts';
import { NUMBER } from './count-cues.ts';
import { PERCENT, VALUE } from './figure-cues.ts';

/** The roles that each sort of word may have. */
export const ROLES: Subject['roles'] = {
  VALUE,
  NUMBER,
  PERCENT,
  TIME: {
    described: { 7: '@SPELT+BE|,|.' },
    stray: { 12: '@quarter+of; √+@' },
    size: {
      9: `sample|srs+of+@+.|,|PREPOSITION|AND|was|were|is|gave|has|had|WORD; @ randomly; @ STUDY at+random;
        a+@+sample; STUDY+on|over+@+.`,
      4: 'each+of|period @; on|over+@',
    },
  },
  LIST: { data: { 3: '@' } },
  MULTIPLE: {
    stray: { 6: 'SIZE|MARGIN|WIDTH|SD|MEAN ~ @; @ SIZE|MARGIN|WIDTH|SD|MEAN|sample' },
    described: { 3: '@' },
  },
  // Terms that name a method bear on the answer as a number does, and must be accounted for like one.
  WELCH: { welch: { 3: '@' } },
  SAME: {
    welch: { 6: 'NOT … @ SD|VARIANCE|spread; NOT … SD|VARIANCE ~ @; SD|VARIANCE ~ NOT ~ @' },
    pooled: { 3: '@+variable; @ SD|VARIANCE|spread; @+but+unknown SD|VARIANCE; SD|VARIANCE ~ @+.|,|AND|)' },
  },
  different: { welch: { 3: 'SD|VARIANCE BE @' } },
  pool: { welch: { 6: 'NOT @' }, pooled: { 3: '@pooled; @+THE+VARIANCE|SD' } },
  sided: { stray: { 3: 'LABEL+-+@+INTERVAL' } },
  tailed: { stray: { 3: 'LABEL+-+@+END' } },
  exceed: { lower: { 3: 'value+that MEAN @' } },
  above: { lower: { 3: 'value+@+which' } },
  below: { upper: { 3: 'value+@+which' } },
  BLANK: {
    upper: { 6: 'MEAN … BE+NOT+more+than+@; MEAN … BE+less+than+@' },
    lower: { 6: 'MEAN … BE+NOT+less+than+@; MEAN … BE+more|greater+than+@' },
  },
  "student's": { t: { 3: '@+distribution' } },
  wilson: { wilson: { 3: '@' } },
  score: { wilson: { 3: '@+INTERVAL' } },
  agresti: { 'plus-four': { 3: '@' } },
  wald: { wald: { 3: '@' } },
  newcombe: { newcombe: { 3: '@' } },
  z: { z: { 3: '@+INTERVAL|distribution|procedure; using|with+@+.|,|WORD' } },
  t: { t: { 3: '@+INTERVAL|distribution|procedure; using|with+@+.|,|WORD' } },
  // "The lower limit" of an interval is one of two ends, but "a 95% lower bound" has no other.
  LOWER: {
    lower: { 3: 'PERCENT|sided+@+END; a|an+@+END+for|on|with|at' },
    stray: { 3: 'PERCENT|sided|a+@+INTERVAL' },
  },
  UPPER: {
    upper: { 3: 'PERCENT|sided+@+END; a|an+@+END+for|on|with|at' },
    stray: { 3: 'PERCENT|sided|an+@+INTERVAL' },
  },
};
