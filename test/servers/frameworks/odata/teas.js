// The mock server loads an entity set's records and hooks from a CommonJS file of its name.
const { teas } = require('../teas.mjs');

function refuseNegativePrice(hooks, { price }) {
  const details = [{ target: 'price', message: 'must be 0 or more' }];
  if (price < 0) hooks.throwError('Invalid.', 400, { error: { code: '400', message: 'Invalid.', details } });
}

module.exports = {
  getInitialDataSet: teas,
  onBeforeAddEntry(key, record) {
    refuseNegativePrice(this, record);
  },
  onBeforeUpdateEntry(key, record) {
    refuseNegativePrice(this, record);
  },
};
