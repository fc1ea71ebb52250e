import { defineMessages } from '../../../core/messages.js';

export const text = defineMessages({
  searchOpen: 'Search',
  searchShortcut: 'Ctrl K',
  searchClose: 'Close',
  searchKeyOpen: 'to open',
  searchKeyMove: 'to move',
  searchKeyClose: 'to close',
});
