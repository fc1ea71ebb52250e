// One shop of teas on each kind of server, with the markup that docs/servers.md gives for it.
import { startFortune, startJsonServer, startJsonServer1, startOData } from './packages.mjs';
import { startPostgrest } from './postgrest.mjs';
import { skipDjango, skipRails, startDjango, startRails } from './programs.mjs';
import { startSpring } from './spring.mjs';

const django = (paging) => ({
  name: `Django REST framework, paging by ${paging}`,
  start: startDjango(paging),
  skip: skipDjango,
  attributes: 'src="/api/teas/" dialect="django" version-field="version"',
  offers: 'csrf search field-search values range dates contains errors conflicts',
});

/** `offers` is what the server can do. To be asked for anything else must be an error. */
export const SHOPS = [
  django('offset'),
  django('page'),
  django('cursor'),
  {
    name: 'Rails',
    start: startRails,
    skip: skipRails,
    attributes: `src="/api/teas" version-field="lock_version"
      page-url="/api/teas?page={page}&sort={signed-sort}&q={query}&origin[]={f.origin}&from={min.price}&to={max.price}"`,
    offers: 'csrf search values range errors conflicts',
  },
  {
    name: 'JSON:API (Fortune)',
    start: startFortune,
    attributes: 'src="/api/teas" dialect="jsonapi"',
    offers: 'values range dates errors',
  },
  {
    name: "OData (SAP's mock server)",
    start: startOData,
    attributes: 'src="/api/teas" dialect="odata"',
    offers: 'search field-search phrase exclusion values range dates contains errors conflicts',
    // Its parser fails on quotes inside a text, though they are written as the standard says.
    stumblesOver: /'hara|star/,
  },
  {
    name: 'json-server 0.17',
    start: startJsonServer,
    attributes: 'src="/api/teas" dialect="json-server"',
    offers: 'search field-search phrase values range dates contains',
  },
  {
    name: 'json-server 1',
    start: startJsonServer1,
    attributes: 'src="/api/teas" dialect="json-server"',
    offers: 'range',
  },
  {
    name: 'a stand-in for Spring Data REST',
    start: startSpring(),
    attributes: 'src="/api/teas" dialect="spring" etag',
    offers: 'values errors conflicts',
  },
  {
    name: "a stand-in for Spring Data's Page",
    start: startSpring({ isPlainPage: true }),
    attributes: 'src="/api/teas" dialect="spring" etag',
    offers: 'values errors conflicts',
  },
  {
    name: 'a stand-in for PostgREST',
    start: startPostgrest,
    attributes: 'src="/api/teas" dialect="postgrest" version-field="version"',
    offers: 'search field-search phrase exclusion values range dates contains conflicts',
  },
].map((shop) => ({ ...shop, offers: (feature) => shop.offers.split(' ').includes(feature) }));
