import Callout from './Callout.astro';
import Code from './Code.astro';
import Explorer from './Explorer.astro';
import Figure from './Figure.astro';
import Line from './Line.astro';
import Link from './Link.astro';
import Schedule from './Schedule.astro';
import Steps from './Steps.astro';
import Table from './Table.astro';

/** What MDX may use without an import. The lower-case names restyle Markdown's own elements. */
export const TAGS = {
  a: Link,
  pre: Code,
  table: Table,
  Callout,
  Explorer,
  Figure,
  Line,
  Schedule,
  Steps,
};
