import type { Roles } from '../model.ts';

// `@` is the start of the request.

export const WANTS: Roles = {
  talk: {
    12: `@+.; @+DISCUSS|WHETHER|based; @+how+can|could|would|might;
      @ interpretation|conclusion|assumption|condition|requirement|reason|meaning|effect|whether|statement|sentence|distribution|variable|parameter|formula;
      @+WHAT+does|do|can|would|will … MEAN|tell|conclude|say|interpret|change|happen|affect; @+what+happens;
      @+what … it|this|that|INTERVAL+means+.`,
  },
  unknown: { 1: '@' },
  other: {
    15: '@+what+can+be+said',
    14: `@ … divided|multiplied+by; @+repeat|redo|recalculate; @ many+more|additional; @ many … expect;
      @+what+SHARE … fall|lie+in|within|inside`,
    11: `@ OTHER|WIDTH|probability|area|length|statistic|alpha; @ how+SURE; @ level|degree+of+SURE;
      @ SURE+level|coefficient; @ sample+VARIANCE; @+VARIANCE+.; @+for+THE; @ ~ much … MARGIN|WIDTH`,
    3: '@ value|number|total|score|cost|much|long|largest|greatest|smallest|highest|lowest',
  },
  size: {
    13: '@ ~ how+large|big; @ much+data',
    10: `@ ~ many; @ SIZE; @ size; @ minimum|least|smallest|required+number; @ number … to+be+STUDY;
      @ number … need|MUST|require|necessary; @ estimate … number+of … must|should; @+what+sample`,
  },
  interval: {
    14: '@between+which',
    13: `@ range+for MEAN|SHARE|mu; @+which+of|is … PERCENT INTERVAL;
      @+write|complete|show|verify … PERCENT INTERVAL+.|for|of|is|estimate; @ … form|format|as … ±|e`,
    9: `@ INTERVAL; @ ~ PERCENT ~ INTERVAL; @ PERCENT COUNT INTERVAL; @ LOWER|UPPER+and+LOWER|UPPER;
      @ ~ what INTERVAL|values … lie|fall|be; @ PERCENT END; @ VALUE ~ INTERVAL`,
    7: '@ … PERCENT SURE|INTERVAL; @ … between+BLANK',
  },
  lower: {
    11: `@ smaller+of … INTERVAL; @ LOWER+END|end|value; @ PERCENT LOWER+END; @ LOWER+PERCENT+END;
      @ LOWER+of … PERCENT INTERVAL`,
  },
  upper: {
    11: `@ larger+of … INTERVAL; @ UPPER+END|end|value; @ PERCENT UPPER+END; @ UPPER+PERCENT+END;
      @ UPPER+of … PERCENT INTERVAL`,
  },
  margin: {
    17: '@+what+can … maximum+MARGIN',
    13: '@by+much … off; @ how+close; @ ±+figure; @ … VALUE+±+BLANK; @ … within+BLANK; @ … within+$+BLANK',
    10: '@+FIND+e; @ END+on|for+the+MARGIN',
    9: '@ MARGIN; @ PERCENT MARGIN; @ ±',
  },
  se: { 10: '@ SE' },
  critical: { 10: '@ CRITICAL; @ z|t+*|value|score|.; @ value+of+z|t' },
  df: { 13: '@ DF' },
  estimate: {
    9: `@ point; @ estimate+of+THE MEAN|SHARE; @ value+of+THE MEAN|SHARE;
      @ sample|observed|estimated+MEAN|SHARE|difference; @ best|unbiased+estimate;
      @ MEAN+of+THE+sample|data|differences`,
  },
  sd: { 14: '@+which+value+of+SD', 6: '@ SD' },
  /** "Estimate the mean" is after an interval if there is a level to build it at. */
  parameter: { 5: '@ it+.; @ MEAN|SHARE|mu|difference|VARIANCE' },
};
