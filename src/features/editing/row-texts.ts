import { defineMessages } from '../../core/messages.js';

export const rowText = defineMessages({
  rowAdded: 'Added',
  rowModified: 'Changed',
  rowDeleted: 'Deleted',
  rowStateHeader: 'Unsaved change',
});
