// Examples run in frames, so that their ids, styles and addresses are their own.

/** Gives a frame's page the site's colours, and hides a demo's own heading. */
export function embed(frame) {
  const root = frame.contentDocument?.documentElement;
  if (!root) return;
  root.classList.add('embedded');
  root.style.colorScheme = document.documentElement.style.colorScheme;
  frame.classList.add('ready');
}

/** Keeps a frame as high as its content, within the bounds that the style sheet sets. */
export function fit(frame) {
  const body = frame.contentDocument?.body;
  if (!body) return;
  const resize = () => (frame.style.height = `${Math.ceil(body.getBoundingClientRect().height)}px`);
  // A frame later, because a new height may change the content's layout again.
  new frame.contentWindow.ResizeObserver(() => requestAnimationFrame(resize)).observe(body);
}

document.addEventListener('color-scheme-changed', () => document.querySelectorAll('iframe').forEach(embed));
