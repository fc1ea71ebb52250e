import { defineMessages } from '../../core/messages.js';

/** What a provider tells the visitor when it could not do just what was asked. */
export const notice = defineMessages({
  searchCannotExclude: 'This search cannot leave words out, so the minus sign and its words were ignored.',
  searchCannotOr: 'This search cannot use OR, so only the first alternative was searched for.',
  searchCannotPhrase: 'This search cannot match exact phrases, so the words were searched for separately.',
  searchCannotPrefix: 'This search cannot match the start of a word, so * was ignored.',
  searchCannotField: 'This search cannot look in a field named “{field}”.',
  searchCannotGroup: 'This search cannot combine terms in that way, so part of the query was ignored.',
  searchCannotFilter: 'This search cannot filter its results, so the filters were ignored.',
  searchNeedsWord: 'Add a word to search for.',
  searchOutsideSite: 'This search covers only {site}.',
  searchTooLong: 'The query is too long. Try fewer words.',
  searchPartial: 'Part of the search did not answer, so some results may be missing.',
  searchCorrected: 'Showing results for “{query}”.',
});
