import assert from 'node:assert/strict';
import { test } from 'node:test';
import { startSite } from '../support/real-page.mjs';

const POLICY = "script-src 'self'; require-trusted-types-for 'script'";

const site = await startSite({
  handle: (request, response) => void response.setHeader('content-security-policy', POLICY),
});

const shows = (page, names) =>
  page.waitForFunction(
    (wanted) =>
      [...document.querySelectorAll('#products strong')].map((name) => name.textContent).join() === wanted,
    {},
    names.join(),
  );

test('the catalogue is narrowed with no script, and its link opens on the same view', async () => {
  const { page, problems } = await site.open('/demo/catalogue/index.html');
  await page.locator('[field=category] label::-p-text(Tea)').click();
  await page.locator('[field=price] label:last-child input').click();
  await page.keyboard.type('15\n');
  await page.select('[data-command=sort]', 'price desc');
  await page.type('x-search-box input', '-mint');
  await shows(page, ['Amber Oolong', 'Earl Grey Supreme']);
  const link = await page.evaluate(() => location.href);
  assert.equal(new URL(link).search, '?q=-mint&f.category=Tea&max.price=15&sort=price+desc');

  const shared = await site.open(link);
  await shows(shared.page, ['Amber Oolong', 'Earl Grey Supreme']);
  await shared.page.waitForFunction(() => {
    const controls = document.querySelectorAll(
      '.tools :is(input, select), .filters :checked, .x-range input',
    );
    return [...controls].map(({ value }) => value).join() === '-mint,price desc,on,,15';
  });
  assert.deepEqual([...problems, ...shared.problems], []);
});
