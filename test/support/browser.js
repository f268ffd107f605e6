import { chromium } from "playwright-core";
import { onTestFinished } from "vitest";
import { findInstalled } from "./installed.js";

const executablePath = findInstalled("chromium", "chromium-browser");

export const hasChromium = Boolean(executablePath);

/** A page in a real Chromium, for this test alone. */
export async function openPage(options) {
  const args = [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
  ];
  const browser = await chromium.launch({ executablePath, args });
  onTestFinished(() => browser.close());
  const page = await browser.newPage(options);
  page.setDefaultTimeout(60_000);
  return page;
}
