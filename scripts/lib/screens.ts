/** The screens on which the page is tested and photographed, as Playwright context options. */
export const SCREENS = {
  laptop: { viewport: { width: 1366, height: 800 } },
  phone: {
    viewport: { width: 360, height: 740 },
    deviceScaleFactor: 2,
    hasTouch: true,
    isMobile: true,
  },
};
