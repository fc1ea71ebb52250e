import { h } from '../../core/dom.js';
import type { DataboundError } from '../../core/errors.js';
import type { QueryHost } from '../query/query-host.js';
import { allRecords, type ExportOptions } from './all-records.js';
import { csvBlob } from './csv-text.js';
import { exportedColumns } from './exported-columns.js';

/** Long enough for any browser to have begun the download. */
const URL_LIFETIME_MS = 60_000;

/** The list's filtered and sorted rows, of all pages. */
export async function exportCsv(host: QueryHost, options: ExportOptions = {}): Promise<Blob> {
  await host.updateComplete;
  const records = await allRecords(host, options);
  const columns = exportedColumns(host, records);
  const rows = records.map((_, at) => columns.map(({ cells }) => cells[at]!));
  return csvBlob([columns.map(({ header }) => header), ...rows], host.boundList.environment.culture ?? '');
}

/** Exports the list and has the browser save the file. A failure is reported, and a cancel is none. */
export async function downloadCsv(
  host: QueryHost & { label?: string },
  options: ExportOptions = {},
): Promise<DataboundError | undefined> {
  try {
    const href = URL.createObjectURL(await exportCsv(host, options));
    const name =
      host.label ||
      host.querySelector('caption')?.textContent.trim() ||
      host.id ||
      document.title ||
      'export';
    h('a', { href, download: `${name}.csv` }).click();
    setTimeout(() => URL.revokeObjectURL(href), URL_LIFETIME_MS);
    return undefined;
  } catch (error) {
    return options.signal?.aborted ? undefined : host.boundList.report(error, 'load-failed');
  }
}
