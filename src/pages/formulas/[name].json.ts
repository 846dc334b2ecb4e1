import type { APIRoute } from 'astro';
import { subjectPaths } from '../../layouts/subjects.ts';
import type { Subject } from '../../widgets/subject.ts';
import { renderTex } from '../../widgets/steps/katex.ts';
import { likelyShapes } from '../../widgets/steps/shapes.ts';

export const getStaticPaths = subjectPaths;

/** A widget's formulas, typeset with stand-in numbers. */
export const GET: APIRoute<Subject> = ({ props }) =>
  Response.json(Object.fromEntries(likelyShapes(props.declared).map((shape) => [shape, renderTex(shape)])));
