import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';

const entry = new URL('../../dist/lib/data.js', import.meta.url);

/** A process for each zone, because a formatter keeps the zone in which it was made. */
function formatIn(zone, ...calls) {
  const script = `import { format } from '${entry}';
    console.log(JSON.stringify(${JSON.stringify(calls)}.map((call) => format(...call, { culture: 'en-US' }))))`;
  return JSON.parse(
    execFileSync(process.execPath, ['--input-type=module', '-e', script], {
      env: { ...process.env, TZ: zone },
    }),
  );
}

for (const zone of ['Pacific/Pago_Pago', 'America/Sao_Paulo', 'Asia/Kolkata', 'Pacific/Kiritimati']) {
  test(`a date with no time is that calendar day in ${zone}`, () => {
    // São Paulo's clocks skipped midnight on 4 November 2018.
    assert.deepEqual(
      formatIn(zone, ['2018-11-04', 'd'], ['2024-01-01', 'dddd yyyy-MM-dd'], ['2024-01-01T09:30', 'HH:mm']),
      ['11/4/2018', 'Monday 2024-01-01', '09:30'],
    );
  });
}

test("a moment is shown in the reader's zone, and by u in UTC", () => {
  const calls = [
    ['2024-01-01T02:00:00Z', 'yyyy-MM-dd HH:mm zzz'],
    ['2024-01-01T03:00:00+01:00', 'u'],
  ];
  assert.deepEqual(formatIn('America/St_Johns', ...calls), [
    '2023-12-31 22:30 -03:30',
    '2024-01-01 02:00:00Z',
  ]);
  assert.deepEqual(formatIn('Asia/Kolkata', ...calls), ['2024-01-01 07:30 +05:30', '2024-01-01 02:00:00Z']);
});
