import type { Fields } from '../../core/values.js';
import { HttpError, textOf } from '../../data/http.js';
import type { SearchSettings } from '../types.js';
import { ask, badReply, jsonOf } from './request.js';

export interface ClusterHit {
  _source?: Fields;
  highlight?: Record<string, string[]>;
}

export interface Bucket {
  key: string | number;
  key_as_string?: string;
  doc_count: number;
}

export interface ClusterReply {
  timed_out?: boolean;
  _shards?: { failed: number; failures?: unknown };
  /** Before Elasticsearch 7, `total` is a number. */
  hits: { total?: number | { value: number; relation: string }; hits: ClusterHit[] };
  suggest?: { correction?: { options: { text: string }[] }[] };
  aggregations?: Record<string, { values: { buckets: Bucket[] } }>;
}

/** Just below the default of `index.highlight.max_analyzed_offset`, past which a hit fails its search. */
const LONGEST_HIGHLIGHTED = 999_999;

/**
 * What to add to `highlight`, in the order of trying. Elasticsearch and OpenSearch each refuse the
 * other's option, and their older versions refuse both. The last resort is to ask for no highlights.
 */
const HIGHLIGHT_LIMITS = [
  {},
  { max_analyzed_offset: LONGEST_HIGHLIGHTED },
  { max_analyzer_offset: LONGEST_HIGHLIGHTED },
  { fields: {} },
];
const ABOUT_THE_LIMIT = /max_analyze[dr]_offset/;

export type ClusterSender = (
  body: Fields & { highlight: Fields },
  signal: AbortSignal,
) => Promise<ClusterReply>;

/** Sends searches to one index, and learns what lets it answer when a hit has a very long field. */
export function clusterSender(url: string, settings: SearchSettings): ClusterSender {
  let known = 0;
  return async (body, signal) => {
    for (let attempt = known; ; attempt++) {
      const isLastResort = attempt === HIGHLIGHT_LIMITS.length - 1;
      const reply = await ask(settings, url, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ ...body, highlight: { ...body.highlight, ...HIGHLIGHT_LIMITS[attempt] } }),
        signal,
      }).catch((error: unknown) => {
        if (isLastResort || !(error instanceof HttpError) || !ABOUT_THE_LIMIT.test(textOf(error.reply)))
          throw error;
      });
      if (!reply) continue;
      const json = jsonOf(reply) as ClusterReply | null;
      if (!Array.isArray(json?.hits?.hits)) throw badReply(reply, '"hits"');
      // Where other shards answer, the request succeeds and only the long hit's shard is missing.
      if (!isLastResort && ABOUT_THE_LIMIT.test(JSON.stringify(json._shards?.failures ?? ''))) continue;
      // Other searches may have no long hit, and should keep their highlights.
      if (!isLastResort) known = attempt;
      return json;
    }
  };
}
