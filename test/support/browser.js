import { spawnSync } from "node:child_process";
import { chromium } from "playwright-core";
import { onTestFinished } from "vitest";

const executablePath = spawnSync("sh", ["-c", "command -v chromium || command -v chromium-browser"], {
  encoding: "utf8",
}).stdout?.trim();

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
