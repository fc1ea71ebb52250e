// The made-up site that every provider searches.

const lessons = Array.from({ length: 23 }, (_, at) => ({
  url: `https://kites.example/docs/lesson-${at + 1}/`,
  title: `Lesson ${at + 1}`,
  description: `Fly your kite in a steady wind, step ${at + 1}.`,
  kind: at < 20 ? 'guide' : 'video',
}));

function page(url, title, description, kind = 'news') {
  return { url: `https://${url}/`, title, description, kind };
}

export const PAGES = [
  ...lessons,
  page('kites.example/docs/red', 'Red balloon', 'A red balloon for the garden.'),
  page('kites.example/docs/toy', 'Toy balloon', 'This balloon is a red toy.'),
  page('kites.example/docs-old/blue', 'Blue balloon', 'An old blue balloon.'),
  page('other.example/docs/green', 'Green balloon', 'A green balloon from elsewhere.'),
  page('notkites.example/docs/grey', 'Grey balloon', 'A grey balloon from a lookalike.'),
  page('kites.example/docs/spool', 'A spool of <b>line</b>', 'Tom & Ann’s 🪁 spool: <img src=x> &amp; more.'),
];
