// Triangles and lines with a depth buffer. It needs no WebGL, which many office machines block.
// A vertex is [x, y, nearness, brightness], in pixels; a colour is 0xRRGGBB.

export class Raster {
  constructor(width, height) {
    this.width = width;
    this.height = height;
    this.image = new ImageData(width, height);
    this.pixels = new Uint32Array(this.image.data.buffer);
    this.nearness = new Float32Array(width * height);
  }

  clear(colour) {
    this.pixels.fill(Raster.pixel(colour, 1));
    this.nearness.fill(-Infinity);
  }

  static pixel(colour, brightness) {
    const red = ((colour >> 16) & 255) * brightness;
    const green = ((colour >> 8) & 255) * brightness;
    return (255 << 24) | (((colour & 255) * brightness) << 16) | (green << 8) | red;
  }

  /**
   * Fills a triangle. A "flat" one lies on the bench, and hides nothing that is drawn later.
   * "Glass" tints what is behind it.
   */
  triangle(a, b, c, colour, style) {
    const { width, pixels, nearness } = this;
    const area = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
    const [flat, glass] = [style === 'flat', style === 'glass'];
    if (Math.abs(area) < 1e-9 || (area > 0 && !flat)) return;
    const slopeX = (i) => ((b[i] - a[i]) * (c[1] - a[1]) - (c[i] - a[i]) * (b[1] - a[1])) / area;
    const slopeY = (i) => ((c[i] - a[i]) * (b[0] - a[0]) - (b[i] - a[i]) * (c[0] - a[0])) / area;
    const [nearX, nearY, lightX, lightY] = [slopeX(2), slopeY(2), slopeX(3), slopeY(3)];
    const [top, middle, bottom] = [a, b, c].sort((p, q) => p[1] - q[1]);
    const crossing = (p, q, y) => p[0] + ((q[0] - p[0]) * (y - p[1])) / (q[1] - p[1]);
    const plain = Raster.pixel(colour, 1);
    for (let y = Math.max(0, Math.ceil(top[1])); y < Math.min(this.height, bottom[1]); y++) {
      const one = crossing(top, bottom, y);
      const other = y < middle[1] ? crossing(top, middle, y) : crossing(middle, bottom, y);
      const from = Math.max(0, Math.ceil(Math.min(one, other)));
      const to = Math.min(width, Math.ceil(Math.max(one, other)));
      if (flat) {
        if (to > from) pixels.fill(plain, y * width + from, y * width + to);
        continue;
      }
      let near = a[2] + (from - a[0]) * nearX + (y - a[1]) * nearY;
      let light = a[3] + (from - a[0]) * lightX + (y - a[1]) * lightY;
      for (let at = y * width + from; at < y * width + to; at++, near += nearX, light += lightX) {
        if (near <= nearness[at]) continue;
        const pixel = Raster.pixel(colour, light > 1 ? 1 : light);
        if (glass) {
          pixels[at] = (255 << 24) | (((pixel & 0xfefefe) >> 1) + ((pixels[at] & 0xfefefe) >> 1));
        } else {
          pixels[at] = pixel;
          nearness[at] = near;
        }
      }
    }
  }

  /** Draws a line, a little in front of the faces that it borders. */
  line(a, b, colour, thickness) {
    const { width, height, pixels, nearness } = this;
    const pixel = Raster.pixel(colour, 1);
    const along = Math.abs(b[0] - a[0]) > Math.abs(b[1] - a[1]) ? 0 : 1;
    const [first, last] = a[along] < b[along] ? [a, b] : [b, a];
    const span = last[along] - first[along] || 1;
    const end = Math.min(last[along], (along ? height : width) - 1);
    for (let step = Math.max(0, Math.ceil(first[along])); step <= end; step++) {
      const share = (step - first[along]) / span;
      const side = Math.ceil(first[1 - along] + (last[1 - along] - first[1 - along]) * share - thickness / 2);
      const near = first[2] + (last[2] - first[2]) * share + 2 * thickness + 1;
      for (let k = Math.max(0, side); k < Math.min(side + thickness, along ? width : height); k++) {
        const at = along ? step * width + k : k * width + step;
        if (near > nearness[at]) pixels[at] = pixel;
      }
    }
  }

  /** Whether something that was drawn is in front of a vertex. */
  hides([x, y, near], tolerance) {
    return this.nearness[Math.round(y) * this.width + Math.round(x)] > near + tolerance;
  }
}
