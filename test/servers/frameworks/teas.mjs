const NAMES = [
  'Assam Gold',
  'Black Pearl',
  'Ceylon Green',
  'Darjeeling',
  'Earl Grey',
  'Fog Green',
  'Gunpowder',
  'Hojicha',
  'Iron Goddess',
  'Jade Dew',
  'Keemun',
  'Lapsang',
  'Matcha',
  'Nilgiri',
  // These would be syntax to some server, if they were not escaped.
  "O'Hara (no. 5) & co",
  'Pure 100% leaf',
  'Quill_tip',
  'Red "star" *',
  'Sencha',
  'Tippy Green',
  'Uva',
  'Violet',
  'White Peony',
];
const ORIGINS = ['China', 'India', 'Japan'];

/** The made-up records that every server starts with: two pages of ten, and three more. */
export const teas = () =>
  NAMES.map((name, at) => ({
    id: at + 1,
    name,
    origin: ORIGINS[at % ORIGINS.length],
    // Each price from 1 to 23 occurs once.
    price: ((at * 7) % NAMES.length) + 1,
    added: `2026-03-${String(at + 1).padStart(2, '0')}`,
  }));
