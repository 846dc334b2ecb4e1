import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { POPULATION, populationFrom, SEED } from '../../calculations/simulation/fields.ts';
import { growSamples, LARGEST_SIZE } from '../../calculations/simulation/growing-samples.ts';
import { SIZE } from '../../calculations/statistics/fields.ts';
import { SpreadBySize } from '../../charts/statistics/SpreadBySize.tsx';
import { ValuesAndMeans } from '../../charts/statistics/ValuesAndMeans.tsx';
import { Decimal } from '../../math/decimal.ts';
import { Announcer } from '../Announcer.tsx';
import type { Explorer, ViewProps } from './explorer.ts';
import { Readings } from '../Readings.tsx';

function View({ id, values, format }: ViewProps): VNode {
  const [redraws, setRedraws] = useState(0);
  const population = populationFrom(values);
  const seed = values.value('seed').toNumber() + redraws;
  const samples = useMemo(() => growSamples(population, seed), [population.name, seed]);
  const size = values.value('size').toNumber();
  const spread = samples.spread(size);
  const [sd = '', se = ''] = [spread.sd, spread.se].map((value) => format.number(new Decimal(value), 2));
  const spoken = `With ${size} values, the standard deviation is ${sd} and the standard error is ${se}.`;
  const [opening] = useState({ samples, size });

  return (
    <>
      <Readings
        id={id}
        readings={[
          { name: 'sd', label: 'Standard deviation, s', text: sd },
          { name: 'se', label: 'Standard error, s/√n', text: se },
        ]}
      />
      <ValuesAndMeans {...{ population, samples, size, format }} />
      <p class="button-row needs-script">
        <button type="button" class="button" onClick={() => setRedraws(redraws + 1)}>
          Draw new samples
        </button>
      </p>
      <SpreadBySize {...{ samples, size, format }} sigma={population.sd} />
      <Announcer message={samples === opening.samples && size === opening.size ? '' : spoken} />
    </>
  );
}

const standardError: Explorer = {
  name: 'standard-error',
  track: 'statistics',
  title: 'Standard deviation against standard error',
  summary: 'Grow a sample, and watch its standard deviation settle while its standard error shrinks.',
  lesson: 'spread-and-standard-error',
  fields: [POPULATION, { ...SIZE, range: { min: 2, max: LARGEST_SIZE, whole: true }, example: '25' }, SEED],
  View,
};

export default standardError;
