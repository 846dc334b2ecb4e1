/* The whole of /embed.js. It runs on other people's pages, so it imports nothing. */

const START_HEIGHT = 640;
const HOST_ATTRIBUTES =
  /^(kind|id|class|style|slot|part|hidden|lang|dir|role|tabindex|(data-|aria-|on|_).*)$/;

const script = document.currentScript ?? document.querySelector('script[src*="embed.js"]');
const siteAddress = new URL('.', script instanceof HTMLScriptElement ? script.src : location.href);

interface Message {
  context?: string;
  action?: string;
  scrollHeight?: number;
  type?: string;
  detail?: unknown;
}

/** A self-sizing frame of /embed/<kind>/, whose query is this element's attributes. */
class WidgetElement extends HTMLElement {
  #root = this.attachShadow({ mode: 'open' });
  #frame: HTMLIFrameElement | undefined;
  #attributes = new MutationObserver(() => this.#draw());

  connectedCallback(): void {
    addEventListener('message', this);
    this.#attributes.observe(this, { attributes: true });
    this.#draw();
  }

  disconnectedCallback(): void {
    removeEventListener('message', this);
    this.#attributes.disconnect();
  }

  handleEvent({ source, origin, data }: MessageEvent<Message | null>): void {
    const frame = this.#frame;
    // Inside a sandboxed page, the frame's origin is opaque too.
    if (!frame || source !== frame.contentWindow || ![siteAddress.origin, 'null'].includes(origin)) return;
    if (data?.context === 'h5p' && data.action === 'resize' && Number(data.scrollHeight) > 0) {
      frame.height = String(data.scrollHeight);
    } else if (data?.context === 'ci-notebook' && (data.type === 'result' || data.type === 'score')) {
      this.dispatchEvent(new CustomEvent(data.type, { detail: data.detail, bubbles: true }));
    }
  }

  #draw(): void {
    const kind = this.getAttribute('kind') ?? 'compound';
    const address = new URL(`embed/${encodeURIComponent(kind)}/`, siteAddress);
    for (const { name, value } of this.attributes) {
      if (!HOST_ATTRIBUTES.test(name)) address.searchParams.set(name, value);
    }
    if (this.#frame?.src === address.href) return;

    // A new frame, since a new address in the old one would add to the host page's history.
    const frame = document.createElement('iframe');
    frame.src = address.href;
    frame.title = this.title || `CI Notebook: ${kind.replaceAll('-', ' ')}`;
    frame.height = this.#frame?.height ?? String(START_HEIGHT);
    frame.allow = 'clipboard-write';
    frame.style.cssText = 'display:block;width:100%;border:0';
    this.#frame = frame;
    this.#root.replaceChildren(frame);
  }
}

if (!customElements.get('ci-widget')) customElements.define('ci-widget', WidgetElement);

export {};
