// The clock, the camera and their controls.

import { byId, clamp, fixed } from './dom.js';
import { framesAt, toolIn } from './motion.js';
import { Raster } from './raster.js';
import { HOME_VIEW, Scene } from './scene.js';

export class Playback {
  /** onMoment(time, state) hears of every moment that is shown. */
  constructor(onMoment) {
    this.onMoment = onMoment;
    this.canvas = byId('view');
    // The picture is made in memory, so the canvas is best kept there too.
    this.context = this.canvas.getContext('2d', { willReadFrequently: true });
    this.camera = { ...HOME_VIEW };
    this.time = 0;
    this.playing = false;
    this.listenToClock();
    this.listenToPointer();
    this.listenToKeys();
    new ResizeObserver(() => this.redraw()).observe(this.canvas);
  }

  /** While a layout is edited, the camera stays on its side. */
  show(layout, cycle, keepsSide = false) {
    this.layout = layout;
    this.cycle = cycle;
    this.scene = new Scene(layout, cycle, keepsSide ? this.scene?.facing : undefined);
    byId('time').max = cycle.duration;
    this.seek(0);
  }

  seek(time) {
    if (!this.cycle) return;
    this.time = clamp(time, 0, this.cycle.duration);
    this.state = this.cycle.at(this.time);
    const { robot } = this.cycle;
    const { leg } = this.state.trip;
    const [x, y, z] = toolIn(robot, framesAt(robot, this.state.angles)).map((value) => fixed(value * 1000, 1));
    byId('time').value = this.time;
    byId('time').setAttribute('aria-valuetext', `${fixed(this.time, 2)} seconds`);
    byId('clock').textContent = `${fixed(this.time, 2)} of ${fixed(this.cycle.duration, 2)} s`;
    byId('tool').textContent = `tool at ${x}, ${y}, ${z} mm`;
    byId('doing').textContent = this.state.arrived
      ? `at ${leg.to}`
      : `${leg.from} → ${leg.to}`;
    this.onMoment(this.time, this.state);
    this.redraw();
  }

  /** Stops at a moment, with the picture in sight. */
  reveal(time) {
    this.play(false);
    this.seek(time);
    this.canvas.scrollIntoView({ block: 'nearest' });
  }

  play(playing) {
    this.playing = playing;
    byId('play').textContent = playing ? 'Pause' : 'Play';
    cancelAnimationFrame(this.ticking);
    let before;
    const tick = (now) => {
      const elapsed = Math.min(0.5, (now - (before ?? now)) / 1000);
      before = now;
      this.seek((this.time + elapsed * byId('rate').value) % this.cycle.duration);
      this.ticking = requestAnimationFrame(tick);
    };
    if (playing && this.cycle) this.ticking = requestAnimationFrame(tick);
  }

  /** Draws at the next frame, and once more with smooth edges when all has come to rest. */
  redraw() {
    this.drawing ||= requestAnimationFrame(() => {
      this.drawing = 0;
      this.draw(Math.min(1.5, window.devicePixelRatio));
    });
    clearTimeout(this.resting);
    this.resting = setTimeout(() => this.draw(2), 150);
  }

  /** Draws with some samples across each of the page's pixels. */
  draw(samples) {
    const { canvas, context } = this;
    const [across, down] = [canvas.clientWidth, canvas.clientHeight];
    if (!across || !down || !this.scene) return;
    const [width, height] = [Math.round(across * samples), Math.round(down * samples)];
    if (this.raster?.width !== width || this.raster.height !== height) {
      this.raster = new Raster(width, height);
      Object.assign(canvas, { width, height });
    }
    const labels = this.scene.draw(this.raster, this.camera, this.state, Math.floor(samples) || 1);
    context.putImageData(this.raster.image, 0, 0);
    context.setTransform(samples, 0, 0, samples, 0, 0);
    this.write(context, labels.map(({ name, at }) => ({ name, x: at[0] / samples, y: at[1] / samples })));
  }

  /** Writes the names, but none over another. */
  write(context, labels) {
    Object.assign(context, {
      font: '11px system-ui, sans-serif', textAlign: 'center', fillStyle: '#1c2733',
      strokeStyle: '#ffffffc0', lineWidth: 3, lineJoin: 'round',
    });
    const written = [];
    for (const { name, x, y } of labels) {
      const letters = [...name];
      const text = letters.length > 24 ? `${letters.slice(0, 23).join('')}…` : name;
      const half = context.measureText(text).width / 2;
      if (written.some((other) => Math.abs(other.x - x) < other.half + half && Math.abs(other.y - y) < 11)) continue;
      written.push({ x, y, half });
      context.strokeText(text, x, y + 4);
      context.fillText(text, x, y + 4);
    }
  }

  move(turn, tilt, zoom) {
    const { camera } = this;
    camera.azimuth += turn;
    camera.elevation = clamp(camera.elevation + tilt, 0.02, Math.PI / 2);
    camera.zoom = clamp(camera.zoom * zoom, 0.3, 12);
    this.redraw();
  }

  listenToClock() {
    const slider = byId('time');
    byId('play').addEventListener('click', () => this.play(!this.playing));
    slider.addEventListener('input', () => this.seek(Number(slider.value)));
    slider.addEventListener('keydown', (event) => {
      const by = { ArrowLeft: -0.05, ArrowDown: -0.05, ArrowRight: 0.05, ArrowUp: 0.05, PageDown: -1, PageUp: 1 }[event.key];
      if (!by) return;
      event.preventDefault();
      this.seek(this.time + by);
    });
  }

  listenToPointer() {
    const { canvas } = this;
    let held;
    canvas.addEventListener('pointerdown', (event) => {
      if (!event.isPrimary) return;
      held = event;
      canvas.setPointerCapture(event.pointerId);
    });
    canvas.addEventListener('pointermove', (event) => {
      if (held?.pointerId !== event.pointerId) return;
      this.move((held.clientX - event.clientX) * 0.008, (event.clientY - held.clientY) * 0.008, 1);
      held = event;
    });
    canvas.addEventListener('lostpointercapture', () => { held = undefined; });
    canvas.addEventListener('wheel', (event) => {
      // Someone who is only scrolling past must not be caught.
      if (document.activeElement !== canvas && !event.ctrlKey) return;
      event.preventDefault();
      this.move(0, 0, Math.exp(-clamp(event.deltaY, -40, 40) * 0.004));
    }, { passive: false });
    byId('zoom-in').addEventListener('click', () => this.move(0, 0, 1.3));
    byId('zoom-out').addEventListener('click', () => this.move(0, 0, 1 / 1.3));
    byId('reset-view').addEventListener('click', () => {
      this.camera = { ...HOME_VIEW };
      this.redraw();
    });
  }

  listenToKeys() {
    /** @type {Record<string, [number, number, number]>} */
    const moves = {
      ArrowLeft: [0.12, 0, 1], ArrowRight: [-0.12, 0, 1], ArrowUp: [0, -0.1, 1], ArrowDown: [0, 0.1, 1],
      '+': [0, 0, 1.2], '=': [0, 0, 1.2], '-': [0, 0, 1 / 1.2],
    };
    this.canvas.addEventListener('keydown', (event) => {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      if (moves[event.key]) this.move(...moves[event.key]);
      else if (event.key === ' ') this.play(!this.playing);
      else return;
      event.preventDefault();
    });
  }
}
