// Times the worksheet in Chromium: its first screen, its frames while scrolling, and a rating from key to RPN.
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { serve } from "./server.mjs";
import { HEADINGS, riskRows } from "./worksheet.mjs";

const SIZES = (process.env.BENCH_ROWS ?? "1000,10000,100000").split(",").map(Number);
const LOADS = 5;
const FRAMES = 600;
const PIXELS_A_FRAME = 25;
const RATINGS = 40;

function csvOf(risks, oneFunction) {
  const rows = [...riskRows(risks)].map((row) => (oneFunction ? ["Pump", "Move coolant", ...row.slice(2)] : row));
  return [HEADINGS, ...rows].map((row) => row.map((cell) => `"${cell}"`).join(",")).join("\n");
}

async function imported(server, risks, oneFunction) {
  const form = new FormData();
  form.set("file", new Blob([csvOf(risks, oneFunction)]), "bench.csv");
  return { risks, oneFunction, ...(await server.ask("analyses", form)) };
}

/** From the start of navigation to the frame after the first verdict is in the page, with an empty cache. */
async function load(browser, server, { id }) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  // A new window takes both cores for a moment before it has loaded anything.
  await page.waitForTimeout(1500);
  await page.addInitScript(() => {
    window.firstScreen = new Promise((resolve) => {
      const look = () =>
        document.querySelector("[role=grid] td [data-verdict]") ? setTimeout(() => resolve(performance.now())) : requestAnimationFrame(look);
      look();
    });
  });
  await page.goto(`${server.address}analyses/${id}/worksheet`, { waitUntil: "commit" });
  return { page, took: await page.evaluate(() => window.firstScreen) };
}

/** From a click in the list of analyses to the same frame. */
async function openFromList(page, server, { id }) {
  await page.goto(server.address);
  const link = page.locator(`a[href="/analyses/${id}/worksheet"]`);
  await link.waitFor();
  await page.waitForTimeout(1000);
  return link.evaluate(async (element) => {
    const start = performance.now();
    element.click();
    return (await window.firstScreen) - start;
  });
}

/** The time between frames, and in how many of them part of the screen had no row. */
async function scroll([frames, pixels]) {
  const scroller = document.querySelector("[role=grid]").parentElement.parentElement;
  const body = scroller.querySelector("table").tBodies[1];
  const gaps = [];
  let blank = 0;
  let last = await new Promise(requestAnimationFrame);
  while (gaps.length < frames) {
    scroller.scrollTop += pixels;
    const now = await new Promise(requestAnimationFrame);
    blank += body.getBoundingClientRect().bottom < scroller.getBoundingClientRect().bottom - 20 ? 1 : 0;
    gaps.push(now - last);
    last = now;
  }
  return { gaps, blank };
}

/** Each digit alters the first row's detection; the wait is for its new RPN, which comes from the server. */
async function rate(page) {
  await page.keyboard.press("Control+Home");
  await page.locator('tr[data-row="0"] [data-column="detection"]').click();
  await page.keyboard.press("9");
  await page.waitForTimeout(1000);
  const times = [];
  while (times.length < RATINGS) {
    await page.evaluate(() => {
      const rpn = document.querySelector('td[data-column="rpn"]');
      const before = rpn.textContent;
      const pressed = new Promise((resolve) => addEventListener("keydown", (event) => resolve(event.timeStamp), { once: true }));
      const shown = new Promise((resolve) =>
        new MutationObserver(() => rpn.textContent !== before && resolve(performance.now())).observe(rpn, { subtree: true, characterData: true }),
      );
      window.rated = Promise.all([pressed, shown]).then(([start, end]) => end - start);
    });
    await page.keyboard.press(String(2 + (times.length % 2)));
    times.push(await page.evaluate(() => window.rated));
    await page.waitForTimeout(300);
  }
  return times;
}

const share = (values, part) => values.toSorted((a, b) => a - b)[Math.floor(values.length * part)];
const ms = (value) => `${Math.round(value)} ms`;
const printRow = (cells) => console.log(`| ${cells.map((cell) => cell.padStart(14)).join(" | ")} |`);

async function measure(browser, server, analysis) {
  const loads = [];
  let page;
  while (loads.length <= LOADS) {
    await page?.close();
    const loaded = await load(browser, server, analysis);
    loads.push(loaded.took);
    page = loaded.page;
    await page.getByRole("button", { name: /Findings \d/ }).waitFor({ timeout: 120_000 });
  }
  const { gaps, blank } = await page.evaluate(scroll, [FRAMES, PIXELS_A_FRAME]);
  const ratings = await rate(page);
  const clicks = [];
  while (clicks.length < LOADS) clicks.push(await openFromList(page, server, analysis));
  await page.close();
  const size = [analysis.risks.toLocaleString("en"), analysis.oneFunction ? "one function" : "many items"];
  const frames = [ms(share(gaps, 0.5)), ms(share(gaps, 0.95)), String(blank)];
  printRow([...size, ms(loads[0]), ms(share(loads.slice(1), 0.5)), ms(share(clicks, 0.5)), ...frames, ms(share(ratings, 0.5))]);
}

function findChromium() {
  const folders = process.env.PATH.split(delimiter);
  const names = ["chromium", "chromium-browser", "google-chrome"];
  return process.env.CHROMIUM ?? names.flatMap((name) => folders.map((each) => join(each, name))).find(existsSync);
}

const folder = mkdtempSync(join(tmpdir(), "faultline-bench-"));
try {
  const importing = await serve(folder);
  const analyses = [];
  for (const risks of SIZES) analyses.push(await imported(importing, risks, false));
  analyses.push(await imported(importing, SIZES.at(-1), true));
  await importing.stop();

  const server = await serve(folder);
  const { chromium } = createRequire(new URL("../../web/", import.meta.url))("@playwright/test");
  const browser = await chromium.launch({ executablePath: findChromium() });
  console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, shared by server and Chromium ${browser.version()}.\n`);
  const headings = ["Risks", "Tree", "After restart", "New window", "From the list", "Frame, median", "Frame, 95%", "Blank frames", "Key to RPN"];
  printRow(headings);
  printRow(headings.map(() => "-------------:"));
  for (const analysis of analyses) await measure(browser, server, analysis);
  await browser.close();
  await server.stop();
} finally {
  rmSync(folder, { recursive: true });
}
