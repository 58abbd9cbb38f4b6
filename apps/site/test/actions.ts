import type { Locator, Page } from "playwright-core";

type Spot = readonly [number, number];

export const button = (page: Page, name: string): Locator =>
  page.getByRole("button", { name, exact: true });
export const choose = (within: Page | Locator, name: string): Promise<void> =>
  within.getByRole("radio", { name, exact: true }).check();
export const see = (within: Page | Locator, text: string | RegExp): Promise<void> =>
  within.getByText(text).first().waitFor();

/** The simulated time that the page shows, in τ. */
export async function timeOn(page: Page): Promise<number> {
  return parseFloat(await page.getByRole("timer").innerText());
}

/** Places on the screen, from shares of an element's width and height. */
async function placesOn(
  element: Locator,
  spots: readonly Spot[],
): Promise<{ x: number; y: number }[]> {
  await element.scrollIntoViewIfNeeded();
  const { x, y, width, height } = (await element.boundingBox())!;
  return spots.map(([across, down]) => ({ x: x + across * width, y: y + down * height }));
}

export async function dragMouse(element: Locator, ...spots: Spot[]): Promise<void> {
  const { mouse } = element.page();
  const [first, ...rest] = await placesOn(element, spots);
  await mouse.move(first.x, first.y);
  await mouse.down();
  for (const { x, y } of rest) await mouse.move(x, y, { steps: 3 });
  await mouse.up();
}

export async function dragFinger(element: Locator, ...spots: Spot[]): Promise<void> {
  const session = await element.page().context().newCDPSession(element.page());
  for (const [i, place] of (await placesOn(element, spots)).entries()) {
    const type = i === 0 ? "touchStart" : "touchMove";
    await session.send("Input.dispatchTouchEvent", { type, touchPoints: [place] });
  }
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

/** What a 28×28 picture shows, as a "#" or a "." for each pixel. */
export function inkOf(canvas: Locator): Promise<string> {
  return canvas.evaluate((element: HTMLCanvasElement) => {
    const { width, height } = element;
    const { data } = element.getContext("2d")!.getImageData(0, 0, width, height);
    const center = (cell: number, size: number) => Math.floor(((cell + 0.5) * size) / 28);
    return Array.from({ length: 784 }, (_, i) => {
      const pixel = center(Math.floor(i / 28), height) * width + center(i % 28, width);
      return data[4 * pixel + 3] > 127 ? "#" : ".";
    }).join("");
  });
}

/** The red of each pixel on a canvas's diagonal, which in a gray picture is its brightness. */
export function shadesOf(canvas: Locator): Promise<number[]> {
  return canvas.evaluate((element: HTMLCanvasElement) => {
    const { width, height } = element;
    const { data } = element.getContext("2d")!.getImageData(0, 0, width, height);
    return Array.from({ length: Math.min(width, height) }, (_, i) => data[4 * i * (width + 1)]);
  });
}

/** The share of a canvas that is drawn on, more than faintly. */
export function paintedShare(canvas: Locator): Promise<number> {
  return canvas.evaluate((element: HTMLCanvasElement) => {
    const { data } = element.getContext("2d")!.getImageData(0, 0, element.width, element.height);
    return data.filter((value, i) => i % 4 === 3 && value > 60).length / (data.length / 4);
  });
}

export async function upload(
  page: Page,
  name: string,
  buffer: Buffer,
  mimeType = "text/plain",
): Promise<void> {
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    button(page, "Add files").click(),
  ]);
  await chooser.setFiles({ name, mimeType, buffer });
}
