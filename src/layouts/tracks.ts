import { type CollectionEntry, getCollection } from 'astro:content';
import type { Track } from '../calculations/model.ts';

export type Lesson = CollectionEntry<'lessons'>;

export const TRACKS: readonly Track[] = ['finance', 'statistics'];

export const TRACK_TITLES: Readonly<Record<Track, string>> = {
  finance: 'Compound interest',
  statistics: 'Confidence intervals',
};

/** A track's lessons in order, then those that belong to both tracks. */
export async function lessonsOf(track: Track): Promise<Lesson[]> {
  const lessons = (await getCollection('lessons')).toSorted((a, b) => a.data.order - b.data.order);
  const own = lessons.filter(({ data }) => data.track === track);
  const twins = own.filter((lesson) =>
    own.some((other) => other !== lesson && other.data.order === lesson.data.order),
  );
  if (twins.length > 0)
    throw new Error(`These lessons need an order each: ${twins.map(({ id }) => id).join(', ')}.`);
  return [track, 'both'].flatMap((name) => lessons.filter(({ data }) => data.track === name));
}
