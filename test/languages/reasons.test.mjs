// A reason is recognised by its code and its English words, so these are the errors that the package really makes.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { DataboundError } from '../../dist/lib/core/errors.js';
import translate from '../../dist/languages/de.js';
import { HttpError } from '../../dist/lib/data/http.js';
import { ConflictError } from '../../dist/lib/data/source/versions.js';
import { explainFailedWrite } from '../../dist/lib/data/source/write-errors.js';
import { cannotExclude } from '../../dist/lib/data/source/dialects/conditions.js';
import { reasonOf } from '../../dist/lib/features/templates/default-templates.js';

const inGerman = (cause) =>
  translate('errorReason', { code: cause.code, reason: reasonOf('en', { cause, code: cause.code }) }, 'de');

function refusal(status, body) {
  const reply = { status, headers: new Headers(), bytes: new TextEncoder().encode(JSON.stringify(body)) };
  return explainFailedWrite(new HttpError(`PUT /a was answered with ${status}.`, reply));
}

test('a refused write keeps its status and what the server said', () => {
  assert.equal(
    inGerman(refusal(422, { message: 'Zu teuer.' })),
    'Der Server hat einen Fehler gemeldet. (HTTP\u00a0422) Zu teuer.',
  );
});

test('a write that may have happened still says so', () => {
  const error = explainFailedWrite(new DataboundError('timeout', 'POST /a passed the limit of 1 s.'));
  assert.match(inGerman(error), /^Der Server hat nicht rechtzeitig geantwortet\. Möglicherweise wurde/);
});

test('a conflict, and a word that a server cannot leave out, are translated', () => {
  assert.match(inGerman(new ConflictError({})), /^Jemand anderes/);
  assert.match(inGerman(cannotExclude({ text: 'Tee' })), /Entfernen Sie das Minuszeichen/);
});

test('the messages of fields stay as they are', () => {
  assert.equal(inGerman({ code: 'http-error', message: 'Preis: zu hoch.' }), 'Preis: zu hoch.');
});
