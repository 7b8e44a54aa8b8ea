import type { Page } from '@playwright/test';

/** A string must match the button's whole name. */
export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });

export const inDialog = (page: Page, name: string) =>
  page.getByRole('dialog').getByRole('button', { name, exact: true });

export async function choose(page: Page, select: string, option: string) {
  await page.getByRole('combobox', { name: select }).first().press('Enter');
  await page.getByRole('option', { name: option, exact: true }).click();
  await page.getByRole('listbox').waitFor({ state: 'detached' });
}

export async function chooseFromMenu(page: Page, menu: string, item: string) {
  await button(page, menu).click();
  await page.getByRole('menuitem', { name: item }).click();
}

export async function openedTab(page: Page, click: () => Promise<void>) {
  const [tab] = await Promise.all([page.context().waitForEvent('page'), click()]);
  return tab;
}
