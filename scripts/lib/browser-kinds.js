/** The browsers that the tests run in: how each is found, and what installs it. */
export const kinds = {
  chrome: {
    label: 'Chrome or Chromium',
    variable: 'CHROME_PATH',
    commands: ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser', 'chrome'],
    packages: { apt: 'chromium', brew: 'google-chrome', winget: 'Google.Chrome' },
    places: {
      darwin: ['Google Chrome', 'Chromium'].map((app) => `${app}.app/Contents/MacOS/${app}`),
      win32: ['Google\\Chrome', 'Chromium'].map((app) => `${app}\\Application\\chrome.exe`),
      linux: ['/opt/google/chrome/chrome', '/snap/bin/chromium'],
    },
  },
  firefox: {
    label: 'Firefox',
    variable: 'FIREFOX_PATH',
    commands: ['firefox', 'firefox-esr'],
    packages: { apt: 'firefox-esr', brew: 'firefox', winget: 'Mozilla.Firefox' },
    places: {
      darwin: ['Firefox.app/Contents/MacOS/firefox'],
      win32: ['Mozilla Firefox\\firefox.exe'],
      linux: ['/opt/firefox/firefox', '/snap/bin/firefox'],
    },
  },
};

/** WebKitGTK, which has Safari's engine. It cannot run without a screen, nor be downloaded. */
export const webKit = {
  label: 'WebKitGTK',
  commands: ['WebKitWebDriver', 'Xvfb'],
  packages: ['webkit2gtk-driver', 'xvfb'],
};
