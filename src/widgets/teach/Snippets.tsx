import type { VNode } from 'preact';
import {
  embedAddress,
  type EmbedTarget,
  iframeSnippet,
  reachWarning,
  readSiteAddress,
  scriptSnippet,
} from '../../exports/embedding/snippets.ts';
import { Announcer } from '../Announcer.tsx';
import { CopyBox } from '../CopyBox.tsx';

interface Props {
  id: string;
  target: EmbedTarget;
  title: string;
  height: number;
  /** Why there is nothing to copy yet. */
  obstacle: string | undefined;
  typedSite: string;
  onSite: (text: string) => void;
}

/** The three ways to share a widget, for the address at which students will find the site. */
export function Snippets({ id, target, title, height, obstacle, typedSite, onSite }: Props): VNode {
  const site = readSiteAddress(typedSite);
  const published = site && !obstacle ? { ...target, site } : undefined;
  const warning = site ? reachWarning(site) : 'Type a whole web address, starting with https://';
  return (
    <div class="snippets">
      <div class="field">
        <label for={`${id}-site`}>Address of this site, as students reach it</label>
        <input
          type="text"
          inputMode="url"
          id={`${id}-site`}
          value={typedSite}
          aria-invalid={!site}
          aria-describedby={`${id}-site-message`}
          onInput={(event) => onSite(event.currentTarget.value)}
        />
        <div id={`${id}-site-message`}>{warning && <p class="caution">{warning}</p>}</div>
      </div>
      {obstacle && <p class="caution">{obstacle}</p>}
      {published && (
        <>
          <CopyBox
            id={`${id}-iframe`}
            label="Iframe: for a page in Canvas, Moodle or WordPress"
            noun="the iframe"
            text={iframeSnippet(published, title, height)}
            rows={4}
          />
          <CopyBox
            id={`${id}-script`}
            label="Script tag: for a page of your own, where it sizes itself"
            noun="the script tag"
            text={scriptSnippet(published, title)}
            rows={4}
          />
          <CopyBox
            id={`${id}-link`}
            label="Link: for Google Sites, an email or a slide"
            noun="the link"
            text={embedAddress(published)}
            rows={2}
          />
        </>
      )}
      <Announcer message={obstacle ?? ''} />
    </div>
  );
}
