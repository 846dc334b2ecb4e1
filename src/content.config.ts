import { glob } from 'astro/loaders';
import { z } from 'astro/zod';
import { defineCollection } from 'astro:content';

const lessons = defineCollection({
  loader: glob({ pattern: '*.mdx', base: './content/lessons' }),
  schema: z
    .object({
      title: z.string(),
      description: z.string().max(200),
      track: z.enum(['finance', 'statistics', 'both']),
      order: z.number().int().positive(),
    })
    .strict(),
});

export const collections = { lessons };
