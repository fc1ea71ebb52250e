import { embed, fit } from './frames.js';

for (const frame of document.querySelectorAll('.result > iframe')) {
  const start = () => {
    embed(frame);
    fit(frame);
  };
  frame.addEventListener('load', start);
  if (frame.contentDocument?.readyState === 'complete' && frame.contentDocument.URL !== 'about:blank')
    start();
}

// The clipboard exists only on secure origins.
for (const source of navigator.clipboard ? document.querySelectorAll('.source') : []) {
  const button = Object.assign(document.createElement('button'), { className: 'copy', textContent: 'Copy' });
  button.setAttribute('aria-live', 'polite');
  button.addEventListener('click', async () => {
    button.textContent = await navigator.clipboard.writeText(source.querySelector('pre').textContent).then(
      () => 'Copied',
      () => 'Not allowed',
    );
    setTimeout(() => (button.textContent = 'Copy'), 1500);
  });
  source.append(button);
}

const menu = document.querySelector('.menu details');
if (menu) {
  const isWide = matchMedia('(width >= 56rem)');
  const follow = () => (menu.open = isWide.matches);
  isWide.addEventListener('change', follow);
  follow();
}
