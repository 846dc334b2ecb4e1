import type { VNode } from 'preact';

/**
 * Each widget's `prepare` loads what it needs and gives its markup. It runs at build time, and again in the
 * browser when the widget wakes, so its props must survive JSON.
 */
const WIDGETS = {
  calculator: () => import('./calculator/prepare.tsx'),
  check: () => import('./questions/InlineCheck.tsx'),
  builder: () => import('./teach/Builder.tsx'),
  embed: () => import('./embed/Embed.tsx'),
  practice: () => import('./practice/KindPractice.tsx'),
  review: () => import('./practice/Review.tsx'),
  progress: () => import('./progress/ProgressPanel.tsx'),
  handouts: () => import('./handouts/Handouts.tsx'),
  sheets: () => import('./handouts/Sheets.tsx'),
  search: () => import('./search/Search.tsx'),
  teaser: () => import('./calculator/Teaser.tsx'),
  explorer: () => import('./explorers/prepare.tsx'),
};

export type WidgetName = keyof typeof WIDGETS;

export async function prepareWidget(name: WidgetName, props: object): Promise<VNode> {
  const widget: { prepare(props: object): Promise<VNode> } = await WIDGETS[name]();
  return widget.prepare(props);
}
