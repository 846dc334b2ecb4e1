/** Tells the page that frames this one how tall it is, now and whenever that changes. */
export function reportHeight(): void {
  if (parent === window) return;
  new ResizeObserver(() => {
    // The body's height, not the document's, which could never fall below the frame's.
    const height = Math.ceil(document.body.getBoundingClientRect().height);
    const canvas = { subject: 'lti.frameResize', height };
    const h5p = { context: 'h5p', action: 'resize', scrollHeight: height };
    // Moodle's handler for Canvas's message takes it only as a string.
    for (const message of [canvas, JSON.stringify(canvas), h5p]) parent.postMessage(message, '*');
  }).observe(document.body);
}

/** Sends an event that `<ci-widget>` passes on to its page. */
export function emit(type: 'result' | 'score', detail: object): void {
  if (parent !== window) parent.postMessage({ context: 'ci-notebook', type, detail }, '*');
}
