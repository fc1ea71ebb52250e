// Examples in the docs link to made-up addresses. This says where one leads, and stays on the page.
globalThis.navigation?.addEventListener('navigate', (event) => {
  if (event.destination.sameDocument || event.navigationType === 'reload' || !event.cancelable) return;
  event.preventDefault();
  const { pathname, search } = new URL(event.destination.url);
  const address = pathname.replace(new URL('.', location.href).pathname, '') + search;
  document.querySelector('body > output').value = `On your site, this opens ${address}`;
});
