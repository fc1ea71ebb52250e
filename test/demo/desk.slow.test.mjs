import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readProjectFile, startDesk } from './desk-site.mjs';

const database = JSON.parse(await readProjectFile('/demo/data/desk.json'));
database.lines = [
  { id: 1, orderId: 1002, productId: 1, unitPrice: 10, quantity: 2 },
  { id: 2, orderId: 1002, productId: 2, unitPrice: 5, quantity: 1 },
  { id: 3, orderId: 1003, productId: 2, unitPrice: 5, quantity: 100 },
];
const { page, problems, shows, stored, choose, retype } = await startDesk(database);

test('edits on the order desk reach the server, and survive a reload', async () => {
  await choose(2, 1002);
  await shows('.lines tfoot', '$25.00');

  await page.click('x-details-view [data-command=edit]');
  await retype('[bind=shipCity]', 'York\n');
  await shows('x-details-view', 'York');

  await page.click('.lines [data-command=edit]');
  await retype('[bind=quantity]', '7\n');
  await shows('.lines tfoot', '$75.00');

  await page.click('.lines [data-command=new]');
  await page.waitForSelector('.lines option[value="3"]');
  await page.select('.lines select', '3');
  await retype('[bind=unitPrice]', '1.5');
  await retype('[bind=quantity]', '4\n');
  await shows('.lines tfoot', '$81.00');
  assert.deepEqual(stored().lines.at(-1), {
    id: 4,
    orderId: 1002,
    productId: 3,
    unitPrice: 1.5,
    quantity: 4,
  });

  await page.reload();
  await choose(2, 1002);
  await shows('x-details-view', 'York');
  await shows('.lines tfoot', '$81.00');
  await shows('.lines tbody', 'Basil Pesto');
  assert.deepEqual(problems, []);
});

test('the order desk shows its look-ups, keeps its rule and adds an order in a dialog', async () => {
  assert.equal(await page.$('main script'), null);
  await choose(2, 1002);
  await shows('x-details-view', 'Corner Larder');

  await page.click('[commandfor=new-order]');
  await page.waitForSelector('dialog[open] [bind=orderDate]');
  const setDate = (path, value) => page.locator(`dialog [bind=${path}]`).fill(value);
  await setDate('orderDate', '2026-03-05');
  await setDate('shippedDate', '2026-03-01');
  await retype('dialog [bind=shipCity]', 'Hull\n');
  await shows('dialog .x-fault', 'It cannot ship before it is ordered.');
  assert.equal(await page.evaluate(() => document.activeElement.getAttribute('bind')), 'shippedDate');

  await setDate('shippedDate', '2026-03-06');
  await page.click('dialog [data-command=insert]');
  await page.waitForSelector('dialog:not([open])');
  await shows('#order tbody', '3/6/2026');
  const { id: _, ...added } = stored().orders.at(-1);
  assert.deepEqual(added, {
    customerId: 2,
    orderDate: '2026-03-05',
    shippedDate: '2026-03-06',
    shipCity: 'Hull',
    freight: 0,
  });
  assert.deepEqual(problems, []);
});
