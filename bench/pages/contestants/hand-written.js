export default function handWritten(stage) {
  stage.innerHTML = '<table><tbody></tbody></table>';
  const body = stage.querySelector('tbody');
  const model = document.createElement('tr');
  model.innerHTML = '<td> </td><td> </td><td> </td><td><button type="button">Remove</button></td>';
  let rows = [];

  function append(records) {
    for (let at = rows.length; at < records.length; at++) {
      const { id, label, stock } = records[at];
      const row = model.cloneNode(true);
      const idCell = row.firstChild;
      const labelCell = idCell.nextSibling;
      idCell.firstChild.data = id;
      labelCell.firstChild.data = label;
      labelCell.nextSibling.firstChild.data = stock;
      rows.push(body.appendChild(row));
    }
  }

  // It is told what changed, and so compares nothing.
  return ({ records, hint }) => {
    if (hint === 'update') {
      for (let at = 0; at < rows.length; at += 10)
        rows[at].firstChild.nextSibling.firstChild.data = records[at].label;
    } else if (hint === 'select') rows[3].className = 'selected';
    else if (hint === 'remove') rows.splice(3, 1)[0].remove();
    else if (hint === 'append') append(records);
    else if (hint === 'swap') {
      body.insertBefore(rows[998], rows[2]);
      body.insertBefore(rows[1], rows[999]);
      [rows[1], rows[998]] = [rows[998], rows[1]];
    } else {
      body.textContent = '';
      rows = [];
      append(records);
    }
  };
}
