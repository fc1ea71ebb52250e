// A classic script, so that the visitor's choice applies before the first paint.
{
  const root = document.documentElement;
  const prefersDark = matchMedia('(prefers-color-scheme: dark)');
  const isDark = () => (root.style.colorScheme ? root.style.colorScheme === 'dark' : prefersDark.matches);
  const showState = () => document.querySelector('.scheme')?.setAttribute('aria-pressed', isDark());

  try {
    root.style.colorScheme = localStorage.getItem('color-scheme') ?? '';
  } catch {
    // Storage is blocked, so the system's setting holds.
  }

  document.addEventListener('DOMContentLoaded', showState);
  prefersDark.addEventListener('change', showState);
  document.addEventListener('click', ({ target }) => {
    if (!target.closest('.scheme')) return;
    root.style.colorScheme = isDark() ? 'light' : 'dark';
    showState();
    document.dispatchEvent(new Event('color-scheme-changed'));
    try {
      localStorage.setItem('color-scheme', root.style.colorScheme);
    } catch {
      // The choice lasts until the next page.
    }
  });
}
