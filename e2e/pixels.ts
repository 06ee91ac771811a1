import type { Locator } from "@playwright/test";

/** Reads a screenshot of an element: the colour at its centre, and the number of pixels in each colour. */
export async function coloursOf(element: Locator) {
  const png = (await element.screenshot()).toString("base64");
  return element.page().evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.fromBase64(base64)]));
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d")!;
    context.drawImage(image, 0, 0);
    const { data, width, height } = context.getImageData(0, 0, image.width, image.height);
    // Written as getComputedStyle writes a colour.
    const colourAt = (pixel: number) => `rgb(${data[pixel * 4]}, ${data[pixel * 4 + 1]}, ${data[pixel * 4 + 2]})`;
    const pixels: Record<string, number> = {};
    for (let pixel = 0; pixel < width * height; pixel++) {
      const colour = colourAt(pixel);
      pixels[colour] = (pixels[colour] ?? 0) + 1;
    }
    return { centre: colourAt((height >> 1) * width + (width >> 1)), pixels };
  }, png);
}
