// The tags that a grid's toolbar and headers embed. They load with the toolbar.
import './search-box.js';
import './search-facet.js';
