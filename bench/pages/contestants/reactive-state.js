/** Makes a change to reactive state in place, which is how such libraries are meant to be used. */
export function changeInPlace(state, { records, hint, selected }) {
  const { rows } = state;
  if (hint === 'update') for (let at = 0; at < records.length; at += 10) rows[at].label = records[at].label;
  else if (hint === 'select') state.selected = selected;
  else if (hint === 'swap') [rows[1], rows[998]] = [rows[998], rows[1]];
  else if (hint === 'remove') rows.splice(3, 1);
  else if (hint === 'append') rows.push(...records.slice(rows.length));
  else state.rows = [...records];
}
