const NAMES = ['Ada', 'Ben', 'Cleo', 'Dov', 'Esme', 'Finn', 'Gia', 'Hugo'];

/** Fresh records with ids from 1, for tests that change them. */
export function people(count = 3) {
  return Array.from({ length: count }, (_, at) => ({
    id: at + 1,
    name: NAMES[at] ?? `Person ${at + 1}`,
    age: 20 + at,
  }));
}
