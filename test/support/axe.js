import { expect } from '@open-wc/testing';
import 'axe-core/axe.min.js';

/** Fails with the rule and the markup of everything that axe finds in `root`. */
export async function expectAccessible(root) {
  // A fixture is part of a page, so it need not have landmarks of its own.
  const { violations } = await window.axe.run(root, { rules: { region: { enabled: false } } });
  expect(
    violations
      .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`))
      .join('\n'),
  ).to.equal('');
}
