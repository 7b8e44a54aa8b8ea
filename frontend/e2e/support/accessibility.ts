import { expect, type Page } from '@playwright/test';
import axe from 'axe-core';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** Waits until the page has settled, and returns axe's WCAG 2.2 AA violations and any sideways scrolling. */
export async function accessibilityFaults(page: Page) {
  await expect(page.locator('app-load-state .loading, [aria-busy=true]')).toHaveCount(0);
  await page.waitForFunction(() =>
    document
      .getAnimations()
      .every((one) => one.playState !== 'running' || one.effect?.getTiming().iterations === Infinity),
  );
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  return page.evaluate(async (tags) => {
    const { violations } = await (window as any).axe.run({ runOnly: tags, resultTypes: ['violations'] });
    const faults: string[] = violations.flatMap((rule: any) =>
      rule.nodes.map((node: any) => `${rule.id} at ${node.target}: ${node.failureSummary}`),
    );
    const { scrollWidth, clientWidth } = document.documentElement;
    return scrollWidth > clientWidth
      ? [...faults, `the page is ${scrollWidth} px wide in ${clientWidth}`]
      : faults;
  }, WCAG_22_AA);
}

export async function expectAccessible(page: Page) {
  expect(await accessibilityFaults(page)).toEqual([]);
}
