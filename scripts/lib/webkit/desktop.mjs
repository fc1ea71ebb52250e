// What the browser finds in place of a desktop, so that the tests see the same on every machine.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const ENVIRONMENT = {
  // There is no graphics card.
  GDK_BACKEND: 'x11',
  WEBKIT_DISABLE_COMPOSITING_MODE: '1',
  WEBKIT_DISABLE_DMABUF_RENDERER: '1',
  // Nor any of a desktop's services.
  DBUS_SESSION_BUS_ADDRESS: 'disabled:',
  NO_AT_BRIDGE: '1',
  GSETTINGS_BACKEND: 'memory',
  GIO_USE_VFS: 'local',
  // WebKit takes this for en-US.
  LC_ALL: 'C',
};

const SETTINGS = `[Settings]
# Two clicks in one place stay two single clicks, as they do in the other browsers.
gtk-double-click-time = 0
# A floating scrollbar takes the clicks of a wide strip, even while it is not shown.
gtk-overlay-scrolling = false
`;

/** The toolbar would keep the window wider than a phone. */
const STYLES = 'button, entry { min-width: 0; margin: 0; padding: 0; }';

/** Fills an empty folder as the browser's home, and gives the environment that goes with it. */
export function prepareHome(home) {
  const gtk = join(home, 'gtk-3.0');
  mkdirSync(gtk);
  writeFileSync(join(gtk, 'settings.ini'), SETTINGS);
  writeFileSync(join(gtk, 'gtk.css'), STYLES);
  return { ...ENVIRONMENT, HOME: home, XDG_CACHE_HOME: home, XDG_CONFIG_HOME: home, XDG_DATA_HOME: home };
}
